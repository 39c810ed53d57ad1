package dev.graded.processor.check;

import com.sun.source.tree.Tree;
import dev.graded.grade.Uses;
import dev.graded.processor.message.Misuse;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;

/** Holds the solver's tallies against the budgets, and words what does not fit. */
final class Verdicts {
  private final Source source;
  private final Graph graph;

  /** One error a variable: the rest mostly follow from it. */
  private final Set<Tree> faulty = new HashSet<>();

  Verdicts(Source source, Graph graph) {
    this.source = source;
    this.graph = graph;
  }

  void report() {
    if (!graph.variables.isEmpty()) {
      Solver solver = new Solver(graph);
      solver.events(this::judge);
      solver.debts(tally -> tooSeldom(tally, tally.place().declaration, ""));
    }
  }

  private void judge(Event event, Tally tally) {
    Place place = tally.place();
    Budget budget = place.budget;
    if (event.kind() == Event.Kind.ASSIGN) {
      if (tally.owes()) {
        tooSeldom(tally, event.at(), " before it is overwritten");
      }
    } else if (event.kind() == Event.Kind.ABSENT || faulty.contains(place.declaration)) {
      return;
    } else if (tally.moved() || (event.isFree() && isClosed(tally))) {
      report(place, event.at(), Misuse.USED_AFTER_MOVE, subject(place), earlier(event, tally));
    } else if (event.isFree()) {
      return;
    } else if (place.ownership() == Place.Ownership.BORROWED && !budget.reusable()) {
      report(place, event.at(), Misuse.BORROW_CONSUMED, place.title());
    } else if (tally.counts(event) && Tally.add(tally.max(), event.total().max()) > budget.max()) {
      tooOften(event, tally, Tally.add(tally.max(), event.total().max()));
    } else if (tally.isEndedBy(event)) {
      judgeEnd(event, tally);
    }
  }

  private static boolean isClosed(Tally tally) {
    Budget budget = tally.place().budget;
    return budget.kind() == Budget.Kind.RESOURCE
        && !budget.reusable()
        && tally.max() >= Math.max(1, budget.max());
  }

  private void judgeEnd(Event event, Tally tally) {
    Place place = tally.place();
    if (event.runs().max() > 1) {
      String often = Budget.times(event.runs().max()) + cause(event);
      report(place, event.at(), Misuse.ENDED_TOO_OFTEN, subject(place), often);
    } else if (!tally.counts(event)) {
      if (tally.max() > 0) {
        report(place, event.at(), Misuse.MOVED_AFTER_USE, subject(place), earlier(event, tally));
      }
    } else {
      // The box refuses to end early, even on a path that goes on to throw.
      long uses = Tally.add(tally.min(), event.cost().min());
      Tally ended = new Tally(place, uses, tally.max(), true, null);
      if (ended.owes()) {
        tooSeldom(ended, event.at(), " when it is given up here");
      }
    }
  }

  private void tooOften(Event event, Tally tally, long total) {
    String found;
    if (total == Uses.UNBOUNDED) {
      found = "here it may be used any number of times";
    } else if (event.total().max() == 1 && total <= 4) {
      found = "this is its " + List.of("first", "second", "third", "fourth").get((int) total - 1);
      found += " use";
    } else {
      found = "with this it may be used " + Budget.times(total);
    }
    report(
        tally.place(),
        event.at(),
        total == Uses.UNBOUNDED && event.cause().isEmpty()
            ? Misuse.USED_IN_A_LOOP
            : Misuse.USED_TOO_OFTEN,
        subject(tally.place()),
        found + cause(event) + earlier(event, tally));
  }

  private void tooSeldom(Tally tally, Tree at, String when) {
    Place place = tally.place();
    String found = "never used";
    if (tally.min() > 0) {
      found = "used only " + Budget.times(tally.min());
    } else if (place.budget.kind() == Budget.Kind.RESOURCE) {
      found = "neither closed nor handed on";
    }
    Event last = tally.last();
    String doubt =
        last == null || last.runs().min() > 0
            ? ""
            : " (line " + source.line(last.at()) + " may not use it" + cause(last) + ")";
    report(place, at, Misuse.USED_TOO_SELDOM, subject(place), found + when + doubt);
  }

  private static String cause(Event event) {
    return event.cause().isEmpty() ? "" : ", " + event.cause();
  }

  private String earlier(Event event, Tally tally) {
    Event last = tally.last();
    if (last == null) {
      return "";
    }
    if (last.at().equals(event.at())) {
      return " (an earlier round of the loop has used it)";
    }
    long line = source.line(last.at());
    if (!tally.moved()) {
      return " (the " + (tally.max() == 1 ? "first" : "one before") + " is on line " + line + ")";
    }
    return source.element(last.at()) instanceof ExecutableElement taker
        ? " (" + source.program.contract(taker).title() + " takes it on line " + line + ")"
        : " (that is on line " + line + ")";
  }

  private static String subject(Place place) {
    return place.title() + " is " + place.budget.what() + ", so it " + place.budget.limit();
  }

  private void report(Place place, Tree at, Misuse misuse, Object... arguments) {
    if (faulty.add(place.declaration) && !source.suppresses(place.declaration)) {
      source.report(at, misuse, arguments);
    }
  }
}
