package dev.graded.internal;

import dev.graded.grade.Grade;
import org.jspecify.annotations.Nullable;

/**
 * Moves several boxes at once, or none of them. Each box gets a {@link Claim} as it is met, and one
 * write to their common {@link Outcome} moves them all.
 */
@SuppressWarnings("ReferenceEquality") // A box changes its state by identity.
public final class JointMove {
  private static final String REPEATED = "it occurs twice";

  private final String operation;
  private final Outcome outcome = new Outcome();

  /** The latest claim. Most often one serves every box. */
  private @Nullable Claim claim;

  private @Nullable Dispute dispute;

  /** An empty move, whose refusals name {@code operation}. */
  public JointMove(String operation) {
    this.operation = operation;
  }

  /** Claims a box if that is quick: it has just what the last one claimed had. */
  public boolean addLikeTheLast(Cell<?, ?> cell) {
    Claim last = claim;
    return last != null && cell.state() == last.left() && cell.replace(last.left(), last);
  }

  /** Whether this move wants {@code cell} already. Never so for a box that is not used up. */
  public boolean hasMet(Cell<?, ?> cell) {
    return (cell.state() instanceof Claim held && held.outcome() == outcome)
        || (dispute != null && dispute.isOver(cell));
  }

  /**
   * Claims a box, which stays usable until the commit, and gives what remains in it. Refuses one
   * that it has met, since a value that shares its parts may hold it more often than can be walked.
   */
  public Grade<?> add(Cell<?, ?> cell) {
    if (hasMet(cell)) {
      throw cell.refusal(operation, REPEATED);
    }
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
        if (dispute == null) {
          dispute = new Dispute();
        }
        dispute.add(cell, claim);
        return left;
      }
      if (Claim.settle(state) == left && cell.replace(state, claim)) {
        return left;
      }
    }
  }

  /** Moves every box, or refuses if one occurs twice or was used since it was added. */
  public void commit() {
    if (claim == null || (dispute == null && outcome.succeed())) {
      return;
    }
    boolean repeated;
    Cell<?, ?> lost;
    synchronized (Dispute.LOCK) {
      // With no dispute of its own, the move gets here because another one paused it or failed it.
      Dispute open = dispute == null ? new Dispute() : dispute;
      repeated = !outcome.hasFailed() && open.settle(outcome) == Dispute.Verdict.REPEATED;
      lost = outcome.lost();
    }
    if (lost == null) {
      return;
    }
    if (repeated) {
      throw lost.refusal(operation, REPEATED);
    }
    lost.available(operation);
    throw lost.refusal(operation, "it was used while the " + operation + " was under way");
  }
}
