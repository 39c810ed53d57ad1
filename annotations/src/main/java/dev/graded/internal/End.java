package dev.graded.internal;

/** The state of a box that has no grade left. */
enum End {
  MOVED,
  SPENT
}
