package dev.graded.internal;

import dev.graded.grade.Grade;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Moves several boxes at once, or none of them. Each box gets a {@link Claim} as it is met, and one
 * write to their common {@link Outcome} moves them all.
 */
@SuppressWarnings("ReferenceEquality") // A box changes its state by identity.
public final class JointMove {
  /** A disputed box, and the claim that it is to get. */
  private record Stake(Cell<?, ?> cell, Claim claim) {}

  private enum Verdict {
    TAKEN,
    USED,
    REPEATED
  }

  private final String operation;
  private final Outcome outcome = new Outcome();

  /** The latest claim. Most often one serves every box. */
  private @Nullable Claim claim;

  /**
   * The boxes that an open move had claimed already. If that is this move, the refusal still waits
   * for the commit, so that a cycle is reported as one.
   */
  private List<Stake> disputed = List.of();

  /** An empty move, whose refusals name {@code operation}. */
  public JointMove(String operation) {
    this.operation = operation;
  }

  /** Claims a box if that is quick: it has just what the last one claimed had. */
  public boolean addLikeTheLast(Cell<?, ?> cell) {
    Claim last = claim;
    return last != null && cell.state() == last.left() && cell.replace(last.left(), last);
  }

  /** Claims a box, which stays usable until the commit, and gives what remains in it. */
  public Grade<?> add(Cell<?, ?> cell) {
    while (true) {
      Grade<?> left = cell.available(operation);
      if (left.isReusable()) {
        return left;
      }
      if (claim == null || claim.left() != left) {
        claim = new Claim(left, outcome);
      }
      Object state = cell.state();
      if (state instanceof Claim other && !other.outcome().hasFailed()) {

        if (disputed.isEmpty()) {
          disputed = new ArrayList<>();
        }
        disputed.add(new Stake(cell, claim));
        return left;
      }
      if (Claim.settle(state) == left && cell.replace(state, claim)) {
        return left;
      }
    }
  }

  /** Moves every box, or refuses if one occurs twice or was used since it was added. */
  public void commit() {
    if (claim == null || (disputed.isEmpty() && outcome.succeed())) {
      return;
    }
    boolean repeated;
    Cell<?, ?> lost;
    synchronized (Outcome.DISPUTE) {
      repeated = !outcome.hasFailed() && settleDisputes() == Verdict.REPEATED;
      lost = outcome.lost();
    }
    if (lost == null) {
      return;
    }
    if (repeated) {
      throw lost.refusal(operation, "it occurs twice");
    }
    lost.available(operation);
    throw lost.refusal(operation, "it was used while the " + operation + " was under way");
  }

  /** Decides the outcome: this move takes every disputed box from its rivals, or none. */
  private Verdict settleDisputes() {
    Claim[] rivals = new Claim[disputed.size()];
    for (int i = 0; i < rivals.length; i++) {
      Verdict verdict = take(disputed.get(i), rivals, i);
      if (verdict != Verdict.TAKEN) {
        giveBack(rivals);
        // Not sooner, since anyone may replace the claims of a move that has failed.
        outcome.fail(disputed.get(i).cell());
        return verdict;
      }
    }
    outcome.succeed();
    for (int i = 0; i < rivals.length; i++) {
      if (rivals[i] != null) {
        rivals[i].outcome().fail(disputed.get(i).cell());
      }
    }
    return Verdict.TAKEN;
  }

  /** A rival goes on only when it has all of its claims again. */
  private void giveBack(Claim[] rivals) {
    for (int i = 0; i < rivals.length; i++) {
      if (rivals[i] != null) {
        disputed.get(i).cell().set(rivals[i]);
      }
    }
    for (Claim rival : rivals) {
      if (rival != null) {
        rival.outcome().resume();
      }
    }
  }

  /** Claims a disputed box. A rival that is still open is paused and noted. */
  private Verdict take(Stake stake, Claim[] rivals, int index) {
    Cell<?, ?> cell = stake.cell();
    while (true) {
      Object state = cell.state();
      if (state instanceof Claim other && other.outcome() == outcome) {

        return Verdict.REPEATED;
      }
      // Pausing comes first, so that the rival cannot succeed between the look and the swap.
      if (state instanceof Claim other && other.outcome().pause()) {
        rivals[index] = other;
      }
      if (Claim.settle(state) != stake.claim().left()) {

        return Verdict.USED;
      }
      if (cell.replace(state, stake.claim())) {
        return Verdict.TAKEN;
      }
    }
  }
}
