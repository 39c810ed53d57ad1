package dev.graded.processor.check;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import dev.graded.processor.message.Misuse;
import java.util.BitSet;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Adds up the uses of one place along every path, then holds them against its budget. */
final class Solver {
  /** How often a loop may raise a count before the count is taken to be unbounded. */
  private static final int PATIENCE = 3;

  /**
   * The uses so far.
   *
   * @param min the fewest, over the paths that still owe anything
   * @param present false where there is no value
   */
  private record Tally(long min, long max, boolean moved, boolean present, @Nullable Tree last) {
    static final Tally ABSENT = new Tally(Uses.UNBOUNDED, 0, false, false, null);
    static final Tally FRESH = new Tally(0, 0, false, true, null);

    Tally join(Tally other) {
      boolean later = last == null || (other.moved && !moved);
      return new Tally(
          Math.min(min, other.min),
          Math.max(max, other.max),
          moved || other.moved,
          present || other.present,
          later ? other.last : last);
    }
  }

  private final Source source;
  private final Graph graph;
  private final Graph.Lifetime life;
  private final Place place;
  private final Budget budget;
  private final @Nullable Tally[] before;

  private Solver(Source source, Graph graph, Graph.Lifetime life, Place place) {
    this.source = source;
    this.graph = graph;
    this.life = life;
    this.place = place;
    this.budget = place.budget;
    this.before = new Tally[life.end() - life.start()];
  }

  static void check(Source source, Graph graph) {
    for (Graph.Lifetime life : graph.lifetimes) {
      if (!source.suppresses(life.place().declaration)) {
        reportFirst(source, graph, life, life.place());
      }
    }
  }

  // One error a variable: the rest mostly follow from it.
  private static boolean reportFirst(Source source, Graph graph, Graph.Lifetime life, Place place) {
    Solver solver = new Solver(source, graph, life, place);
    solver.solve();
    return solver.reportExcess()
        || solver.reportDebt()
        || place.parts.values().stream().anyMatch(part -> reportFirst(source, graph, life, part));
  }

  private Graph.Node node(int offset) {
    return graph.nodes.get(life.start() + offset);
  }

  private boolean inScope(int node) {
    return node > life.start() && node < life.end();
  }

  private void solve() {
    int[] rises = new int[before.length];
    BitSet work = new BitSet();
    before[0] = Tally.ABSENT;
    for (int at = 0; at >= 0; at = work.nextSetBit(0)) {
      work.clear(at);
      Tally out = after(node(at), requireNonNull(before[at]));
      for (int next : node(at).next()) {
        if (inScope(next)) {
          int to = next - life.start();
          Tally old = before[to];
          Tally joined = old == null ? out : old.join(out);
          if (old != null && to <= at && joined.max > old.max && ++rises[to] > PATIENCE) {
            joined = new Tally(joined.min, Uses.UNBOUNDED, joined.moved, true, joined.last);
          }
          if (!joined.equals(old)) {
            before[to] = joined;
            work.set(to);
          }
        }
      }
    }
  }

  private @Nullable Event event(Graph.Node node) {
    Event event = node.event();
    return event != null
            && (event.kind() == Event.Kind.PEEK
                ? place.equals(event.place())
                : place.within(event.place()))
        ? event
        : null;
  }

  // A variable marked with a count is not moved: each mention is one more use.
  private boolean counts(Event event) {
    return event.kind() != Event.Kind.MOVE
        || budget.kind() == Budget.Kind.COUNTED
        || (budget.kind() == Budget.Kind.RESOURCE && budget.max() != 1);
  }

  private Tally after(Graph.Node node, Tally tally) {
    if (node.entry() == Graph.Entry.ABANDONED) {
      return new Tally(Uses.UNBOUNDED, tally.max, tally.moved, tally.present, tally.last);
    }
    Event event = event(node);
    if (event == null) {
      return tally;
    }
    return switch (event.kind()) {
      case ASSIGN -> Tally.FRESH;
      case ABSENT -> Tally.ABSENT;
      case BORROW, PEEK -> tally;
      case USE, FINISH, MOVE -> tally.present ? spend(event, tally) : tally;
    };
  }

  private Tally spend(Event event, Tally tally) {
    Usage times = event.times();
    if (!counts(event)) {
      return new Tally(
          times.min() > 0 ? Uses.UNBOUNDED : tally.min,
          tally.max,
          tally.moved || (!budget.reusable() && times.max() > 0),
          true,
          event.at());
    }
    boolean ends =
        event.kind() == Event.Kind.FINISH && budget.kind() == Budget.Kind.BOX && !budget.reusable();
    return new Tally(
        add(tally.min, times.min()),
        add(tally.max, times.max()),
        tally.moved || ends,
        true,
        event.at());
  }

  private static long add(long a, long b) {
    return Usage.SEMIRING.plus(new Usage(0, a), new Usage(0, b)).max();
  }

  private boolean reportExcess() {
    for (int at = 0; at < before.length; at++) {
      Tally tally = before[at];
      Event event = event(node(at));
      if (tally != null
          && tally.present
          && event != null
          && event.kind() != Event.Kind.ASSIGN
          && event.kind() != Event.Kind.ABSENT
          && reportExcess(event, tally)) {
        return true;
      }
    }
    return false;
  }

  private boolean reportExcess(Event event, Tally tally) {
    String earlier =
        tally.last == null
            ? ""
            : tally.last.equals(event.at())
                ? " (in an earlier round of the loop)"
                : " (the earlier use is on line " + source.line(tally.last) + ")";
    boolean free = event.kind() == Event.Kind.BORROW || event.kind() == Event.Kind.PEEK;
    if (tally.moved
        || (free
            && budget.kind() == Budget.Kind.RESOURCE
            && tally.max > 0
            && !budget.reusable()
            && tally.max >= budget.max())) {
      return report(event.at(), Misuse.USED_AFTER_MOVE, subject(), earlier);
    }
    if (free) {
      return false;
    }
    if (place.ownership == Place.Ownership.BORROWED && !budget.reusable()) {
      return report(event.at(), Misuse.BORROW_CONSUMED, place.name);
    }
    long times = event.times().max();
    if (counts(event) ? add(tally.max, times) > budget.max() : times > 1 && !budget.reusable()) {
      long total = add(tally.max, times);
      String found =
          total == Uses.UNBOUNDED
              ? "here it may be used any number of times"
              : total == 2 && times == 1
                  ? "this is its second use"
                  : "with this it may be used " + Budget.times(total);
      return report(event.at(), Misuse.USED_TOO_OFTEN, subject(), found + earlier + through(event));
    }
    return !counts(event)
        && !budget.reusable()
        && tally.max > 0
        && report(event.at(), Misuse.MOVED_AFTER_USE, subject(), earlier);
  }

  // Only a promotion makes an event at a whole call that repeats it.
  private String through(Event event) {
    return event.at() instanceof MethodInvocationTree call
            && source.element(call) instanceof ExecutableElement method
            && Calls.promotes(method)
        ? ", in a box that is " + GradeTerms.argumentOf(source.type(call)).text()
        : "";
  }

  private boolean reportDebt() {
    if (place.ownership != Place.Ownership.OWNED || !place.parts.isEmpty()) {
      return false;
    }
    for (int at = 0; at < before.length; at++) {
      Tally tally = before[at];
      if (tally == null) {
        continue;
      }
      Graph.Node node = node(at);
      Event event = event(node);
      if (event != null && event.kind() == Event.Kind.ASSIGN && tally.min < budget.min()) {
        return report(
            event.at(),
            Misuse.USED_TOO_SELDOM,
            subject(),
            used(tally) + " before it is overwritten");
      }
      Tally out = after(node, tally);
      if (out.min < budget.min()
          && node.next().stream()
              .anyMatch(
                  next -> !inScope(next) && graph.nodes.get(next).entry() == Graph.Entry.NORMAL)) {
        return report(place.declaration, Misuse.USED_TOO_SELDOM, subject(), used(out));
      }
    }
    return false;
  }

  private String used(Tally tally) {
    return tally.min > 0
        ? "used only " + Budget.times(tally.min)
        : budget.kind() == Budget.Kind.RESOURCE ? "neither closed nor handed on" : "never used";
  }

  private String subject() {
    return place.name + " is " + budget.rule();
  }

  private boolean report(Tree at, Misuse misuse, Object... arguments) {
    source.report(at, misuse, arguments);
    return true;
  }
}
