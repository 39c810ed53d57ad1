package dev.graded.internal;

import dev.graded.grade.Grade;

/**
 * The state of a box that a {@link JointMove} has met. The box is moved if that move succeeds, and
 * until then, or otherwise, it still has {@code left}. So a move that fails has nothing to undo.
 */
record Claim(Grade<?> left, Outcome outcome) {
  /** What a box in {@code state} amounts to: the grade that remains, or an {@link End}. */
  static Object settle(Object state) {
    if (state instanceof Claim claim) {
      return claim.outcome.isMoved() ? End.MOVED : claim.left;
    }
    return state;
  }
}
