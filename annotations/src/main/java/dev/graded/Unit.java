package dev.graded;

/** The type with one value, which carries no information. */
public enum Unit {
  /** The only value. */
  UNIT
}
