package dev.graded;

/** The operations that {@link Graded} derives. */
public enum Combinator {
  /** Turns a box of a structure into a structure of boxes. */
  PUSH,
  /** Turns a structure of boxes into a box of a structure. */
  PULL,
  /** Disposes of a value and of all that it holds. */
  DROP,
  /** Gives the outline of a value without its data. */
  COPY_SHAPE,
  /** Applies a function to every element. */
  MAP
}
