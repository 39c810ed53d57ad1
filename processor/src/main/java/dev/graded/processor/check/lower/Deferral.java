package dev.graded.processor.check.lower;

import com.sun.source.tree.Tree;
import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Block;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Place;
import dev.graded.processor.check.body.Repetition;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Code that runs some number of times, later: a lambda or a method of an inner class. It is lowered
 * in place, and what it does to the values around it is multiplied.
 */
final class Deferral {
  private final Context context;
  private final BodyBuilder builder;
  private final Exceptions exceptions;
  private final Jumps jumps;

  Deferral(Context context, BodyBuilder builder, Exceptions exceptions, Jumps jumps) {
    this.context = context;
    this.builder = builder;
    this.exceptions = exceptions;
    this.jumps = jumps;
  }

  /** Lowers {@code code}, whose return statements go to {@code result}. */
  void run(Usage times, Consumer<Tree> result, Runnable code) {
    if (builder.functions().isEmpty()) {
      builder.function(times, () -> jumps.function(result, code));
      return;
    }
    Block start = builder.here();
    int mark = builder.mark();
    Exceptions.Thrown thrown =
        exceptions.catching(() -> builder.function(times, () -> jumps.function(result, code)));
    List<Step.Use> captured = captured(mark);
    boolean surely = times.min() > 0 && captured.stream().anyMatch(Deferral::mayPay);
    List<Block> ends = new ArrayList<>(List.of(builder.here()));
    for (Step.Way way : thrown.ways()) {
      thrown.arrive(way);
      if (surely) {
        // Whoever runs the lambda may pass its exception on, or may catch it.
        thrown.raiseAgain(way, Step.Way.THROWN);
        builder.emit(new Step.Abandon(way));
      }
      if (!captured.isEmpty()) {
        ends.add(builder.here());
      }
    }
    if (!surely) {
      ends.add(start);
    }
    builder.join(ends);
    for (Step.Use use : captured) {
      // Nobody can tell whether such code runs, so it may well be what closes an unmarked resource.
      if (times.max() > 1 && mayPay(use) && isUnmarked(use.place())) {
        Repetition once = new Repetition(builder.functions(), Budget.ONCE, "");
        builder.emit(new Step.Use(Act.WAIVE, use.place(), Budget.ONCE, once, "", use.at()));
      }
    }
  }

  /** What the code did to variables from outside it. */
  private List<Step.Use> captured(int mark) {
    List<Step.Use> uses = new ArrayList<>();
    int depth = builder.functions().size();
    Set<Variable> aliases = new HashSet<>();
    for (Step step : builder.since(mark)) {
      if (step instanceof Step.Assign assign) {
        for (Step.Source source : assign.sources()) {
          Variable from = source.place().variable();
          if (from.functions() <= depth || aliases.contains(from)) {
            aliases.add(assign.variable());
          }
        }
      } else if (step instanceof Step.Use use
          && (use.place().variable().functions() <= depth
              || aliases.contains(use.place().variable()))) {
        uses.add(use);
      }
    }
    return uses;
  }

  private static boolean mayPay(Step.Use use) {
    return use.act().spends() || use.act() == Act.WAIVE || use.act() == Act.FORGET;
  }

  private boolean isUnmarked(Place place) {
    Budget budget = place.budget();
    return budget == null ? context.isStrict() : budget.is(Budget.Trait.UNMARKED);
  }
}
