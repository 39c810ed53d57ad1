package dev.graded.internal;

/**
 * The state of every box that a move of several has reserved, so that one write moves them all. No
 * constructor or function of the user runs while a claim is open, so other threads wait for it
 * instead of being refused.
 */
final class Claim {
  volatile boolean committed;
}
