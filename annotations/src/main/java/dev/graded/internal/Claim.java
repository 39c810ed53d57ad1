package dev.graded.internal;

/**
 * The state of a box that a move of several boxes has reserved. One write to the shared outcome
 * moves them all. No constructor or function of the user runs while a claim is open, so other
 * threads wait for it instead of being refused.
 */
record Claim(Outcome outcome) {
  /** Whether the move went through. */
  static final class Outcome {
    volatile boolean committed;
  }
}
