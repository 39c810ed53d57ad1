package dev.graded.processor.check.solve;

import dev.graded.processor.check.body.Body;
import dev.graded.processor.check.body.Part;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.graph.Block;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the exception or jump on which a value leaks, by going back from where it is lost. */
final class WaysOut {
  private final Body body;
  private final Transfer transfer;
  private final @Nullable State[] after;
  private final Map<Block<Step>, List<Block<Step>>> previous = new HashMap<>();
  private @Nullable Boolean marked;

  WaysOut(Body body, Transfer transfer, @Nullable State[] after) {
    this.body = body;
    this.transfer = transfer;
    this.after = after;
  }

  /** The nearest mark of the wanted kind, on a path along which the value is owed. */
  Step.@Nullable Exit find(
      Block<Step> loss, Part part, @Nullable Variable owner, boolean thrown, boolean undeclared) {
    int scope = Math.max(1, (owner == null ? part.origin() : owner).scope());
    Deque<Block<Step>> work = new ArrayDeque<>(hasMarks() ? List.of(loss) : List.of());
    Set<Block<Step>> seen = new HashSet<>(work);
    while (!work.isEmpty()) {
      Block<Step> block = work.poll();
      Step.Exit mark = mark(block);
      // A jump that stays inside the variable's scope is on the way, but is not the way out.
      Step.Exit exit =
          mark != null && mark.exception().isEmpty() && mark.scope() >= scope ? null : mark;
      if (exit != null
          && exit.exception().isEmpty() != thrown
          && exit.exception().equals(Step.Exit.UNDECLARED) == undeclared) {
        return exit;
      }
      for (Block<Step> earlier : previous.getOrDefault(block, List.of())) {
        if ((exit == null || thrown) && owes(earlier, part) && seen.add(earlier)) {
          work.add(earlier);
        }
      }
    }
    return null;
  }

  private boolean hasMarks() {
    if (marked == null) {
      marked = false;
      for (Block<Step> block : body.blocks()) {
        marked |= mark(block) != null;
        for (Block<Step> next : block.next()) {
          previous.computeIfAbsent(next, key -> new ArrayList<>()).add(block);
        }
      }
    }
    return marked;
  }

  private static Step.@Nullable Exit mark(Block<Step> block) {
    for (Step step : block.steps()) {
      if (step instanceof Step.Exit exit) {
        return exit;
      }
    }
    return null;
  }

  private boolean owes(Block<Step> block, Part part) {
    State state = after[block.index()];
    if (state != null) {
      for (Value value : transfer.values(state, part.origin())) {
        if (value.part().equals(part) && value.owes()) {
          return true;
        }
      }
    }
    return false;
  }
}
