package dev.graded.internal;

import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * Whether one {@link JointMove} has taken place. It may stay open for ever, since a user's
 * constructor can throw or block halfway, so nobody waits for an open one: whoever finishes first
 * gets the box, and the move fails.
 */
final class Outcome {
  private enum Status {
    /** Kept from succeeding, by the thread that holds {@link Dispute#LOCK}, until it lets go. */
    PAUSED,
    MOVED,
    FAILED
  }

  private static final AtomicReferenceFieldUpdater<Outcome, @Nullable Status> STATUS =
      AtomicReferenceFieldUpdater.newUpdater(Outcome.class, Status.class, "status");

  /** Null while the move is open, which spares a new outcome a volatile write. */
  private volatile @Nullable Status status;

  /** The box that was taken from this move. Guarded by {@link Dispute#LOCK}. */
  private @Nullable Cell<?, ?> lost;

  boolean isMoved() {
    return status == Status.MOVED;
  }

  boolean hasFailed() {
    return status == Status.FAILED;
  }

  /** Moves every claimed box, if the move is open. */
  boolean succeed() {
    return STATUS.compareAndSet(this, null, Status.MOVED);
  }

  /** Holds the move's claims still, unless it is decided. The caller resumes it or fails it. */
  boolean pause() {
    return status == Status.PAUSED || STATUS.compareAndSet(this, null, Status.PAUSED);
  }

  void resume() {
    STATUS.compareAndSet(this, Status.PAUSED, null);
  }

  void fail(Cell<?, ?> over) {
    lost = over;
    status = Status.FAILED;
  }

  @Nullable Cell<?, ?> lost() {
    return lost;
  }

  /** Changes the state of a box from one of this move's claims, which fails the move if open. */
  boolean giveUp(Cell<?, ?> cell, Claim claim, Object next) {
    if (hasFailed()) {
      return cell.replace(claim, next);
    }
    synchronized (Dispute.LOCK) {
      if (!pause()) {
        return false;
      }
      cell.set(next);
      fail(cell);
      return true;
    }
  }
}
