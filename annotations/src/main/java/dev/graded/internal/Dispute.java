package dev.graded.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The boxes that one {@link JointMove} wants and that an open move had claimed already. */
@SuppressWarnings("ReferenceEquality") // A box changes its state by identity.
final class Dispute {
  /** Held by whoever takes a box from an open move. No code of the user runs under it. */
  static final Object LOCK = new Object();

  enum Verdict {
    TAKEN,
    USED,
    REPEATED
  }

  /** A box, and the claim that it is to get. */
  private static final class Stake {
    final Cell<?, ?> cell;
    final Claim claim;

    /** The claim that it had, of a move that is paused for this. */
    @Nullable Claim rival;

    Stake(Cell<?, ?> cell, Claim claim) {
      this.cell = cell;
      this.claim = claim;
    }

    Verdict take() {
      while (true) {
        Object state = cell.state();
        if (state instanceof Claim other) {
          if (other.outcome() == claim.outcome()) {
            return Verdict.REPEATED;
          }
          // Paused first, so that it cannot succeed between the look and the swap.
          rival = other.outcome().pause() ? other : null;
        }
        if (Claim.settle(state) != claim.left()) {
          return Verdict.USED;
        }
        if (cell.replace(state, claim)) {
          return Verdict.TAKEN;
        }
      }
    }
  }

  private final List<Stake> stakes = new ArrayList<>();

  private final Set<Cell<?, ?>> wanted = Collections.newSetFromMap(new IdentityHashMap<>());

  void add(Cell<?, ?> cell, Claim claim) {
    stakes.add(new Stake(cell, claim));
    wanted.add(cell);
  }

  boolean isOver(Cell<?, ?> cell) {
    return wanted.contains(cell);
  }

  /** Under {@link #LOCK}, decides an open move: it takes every box from its rivals, or none. */
  Verdict settle(Outcome outcome) {
    for (Stake stake : stakes) {
      Verdict verdict = stake.take();
      if (verdict != Verdict.TAKEN) {
        giveBack();
        // Not sooner, since anyone may replace the claims of a move that has failed.
        outcome.fail(stake.cell);
        return verdict;
      }
    }
    outcome.succeed();
    for (Stake stake : stakes) {
      if (stake.rival != null) {
        stake.rival.outcome().fail(stake.cell);
      }
    }
    return Verdict.TAKEN;
  }

  /** A rival goes on only when it has all of its claims again. */
  private void giveBack() {
    for (Stake stake : stakes) {
      if (stake.rival != null) {
        stake.cell.set(stake.rival);
      }
    }
    for (Stake stake : stakes) {
      if (stake.rival != null) {
        stake.rival.outcome().resume();
      }
    }
  }
}
