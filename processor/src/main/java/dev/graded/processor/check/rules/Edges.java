package dev.graded.processor.check.rules;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.flow.Flow;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Unwind;
import dev.graded.processor.check.graph.Block;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives the body the edges of a flow, but for those of exceptions that cannot matter. */
final class Edges extends Rule {
  /** A point at which a flow ends, and where its exception would go on. */
  record End(Step.Way way, Block<Step> point, @Nullable Block<Op> onward) {}

  private final List<@Nullable List<Block<Step>>> sources;
  private final List<@Nullable Block<Step>> starts;

  private boolean risked;

  Edges(Steps emit) {
    super(emit);
    sources = new ArrayList<>(Collections.nCopies(context.member().blocks(), null));
    starts = new ArrayList<>(Collections.nCopies(sources.size(), null));
  }

  /**
   * Hands the operations of a flow to {@code rules}, and gives its ends. The normal one is first.
   */
  List<End> walk(Flow flow, Consumer<Op> rules) {
    int scope = builder.scope();
    List<End> ends = new ArrayList<>(2);
    goTo(flow.blocks().get(0));
    for (Block<Op> block : flow.blocks()) {
      if (enter(block)) {
        List<Op> ops = block.steps();
        for (int i = 0; i < ops.size(); i++) {
          builder.setScope(block.scope(i));
          apply(ops.get(i), rules, ends);
        }
        for (int i = 0; i < block.next().size(); i++) {
          goTo(block.next().get(i));
        }
      }
    }
    builder.setScope(scope);
    if (ends.isEmpty() || ends.get(0).way != Step.Way.NORMAL) {
      ends.add(0, new End(Step.Way.NORMAL, builder.merge(List.of()), null));
    }
    return ends;
  }

  /**
   * Goes to the start of a block, unless only edges that were left out lead there. Code that never
   * runs is still gone through, for what is wrong at single places.
   */
  private boolean enter(Block<Op> block) {
    List<Block<Step>> from = sources.get(block.index());

    boolean empty = block.steps().isEmpty();
    if (from == null
        && (block.isReachable()
            ? empty || !(block.steps().get(0) instanceof Op.Caught)
            : empty && !block.isReentered())) {
      return false;
    }
    if (from != null && from.size() == 1 && !block.isReentered()) {
      builder.resume(from.get(0));
    } else {
      builder.join(from == null ? List.of() : from);
    }
    if (block.isReentered()) {
      starts.set(block.index(), builder.here());
    }
    return true;
  }

  private void apply(Op op, Consumer<Op> rules, List<End> ends) {
    if (op instanceof Op.Leave leave) {
      if (leave.way() == Op.Way.END) {
        builder.close(leave.scope());
      } else {
        builder.leave(leave.scope(), way(leave.way()));
      }

    } else if (op instanceof Op.Exit exit) {
      ends.add(new End(way(exit.way()), builder.here(), exit.onward()));
    } else if (op instanceof Op.Jump jump) {
      mark(new Step.Exit(jump.at(), "", jump.scope()));
    } else if (op instanceof Op.Trap trap) {
      unwind(trap.unwind(), null);
    } else if (op instanceof Op.Throw failure) {
      unwind(failure.unwind(), failure.at());
    } else if (op instanceof Op.Caught || op instanceof Op.Uncaught) {
      // Code that catches every exception need not be ready for an Error too.
      if (risked
          && !(op instanceof Op.Uncaught uncaught
              && !JavaTypes.named(uncaught.thrown(), "java.lang.Error"))) {
        builder.emit(new Step.Risk(false));
      }
    } else if (op instanceof Op.Rejoin) {
      builder.emit(new Step.Abandon(Step.Way.THROWN));
    } else {
      rules.accept(op);
    }
  }

  private Step.Way way(Op.Way way) {
    if (way == Op.Way.END || way == Op.Way.JUMP) {
      return Step.Way.NORMAL;
    }
    return way == Op.Way.DECLARED && context.isStrict() ? Step.Way.DECLARED : Step.Way.THROWN;
  }

  /** Marks where a way out starts, which a message about strict code may name. */
  private void mark(Step.Exit exit) {
    if (context.isStrict()) {
      builder.start();
      builder.emit(exit);
    }
  }

  /**
   * Whether any exception of an operation can matter: one that excuses all and ends the member
   * cannot.
   */
  boolean matters(Unwind unwind) {
    return !unwind.leavesMember() || (context.isStrict() && !unwind.declared().isEmpty());
  }

  /** The current point may throw. The declared exceptions count only if the place is given. */
  void unwind(Unwind unwind, @Nullable Site at) {
    if (!matters(unwind)) {
      return;
    }
    if (unwind.undeclared() != null && !unwind.leavesMember()) {
      Block<Step> stay = builder.here();
      // In a finally block, this exception takes the place of one that did not excuse.
      if (risked) {
        builder.emit(new Step.Risk(false));
      }
      goTo(unwind.undeclared());
      builder.resume(stay);
    }
    for (int i = 0; at != null && i < unwind.declared().size(); i++) {
      Unwind.Declared declared = unwind.declared().get(i);
      Block<Step> stay = builder.here();
      String name = declared.thrown().getSimpleName().toString();
      mark(new Step.Exit(at, name.isEmpty() ? "an exception" : name, 0));
      goTo(declared.handler());
      builder.resume(stay);
    }
  }

  /**
   * The current point may throw anything, which then excuses nothing that the code means to close.
   */
  void risk(Unwind unwind, Site at) {
    mark(new Step.Exit(at, Step.Exit.UNDECLARED, 0));
    builder.emit(new Step.Risk(true));
    risked = true;
    goTo(requireNonNull(unwind.undeclared()));
  }

  /** Adds an edge from the current point. */
  void goTo(Block<Op> target) {
    Block<Step> point = builder.here();
    Block<Step> start = starts.get(target.index());
    List<Block<Step>> from = sources.get(target.index());
    if (start != null) {
      builder.link(point, start);
    } else if (from == null) {
      from = new ArrayList<>(2);
      from.add(point);
      sources.set(target.index(), from);
    } else if (!from.get(from.size() - 1).equals(point)) {
      from.add(point);
    }
  }
}
