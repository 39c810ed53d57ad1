package dev.graded.processor.check.body;

/** How an assigned variable comes to stand for a value. Through two links, the later one holds. */
public enum Link {
  /** It is the value. */
  SAME,
  /** It wraps the value, so ending it ends the value. */
  WRAPS,
  /** It may be the value, so ending it pays the debt, and nothing else is held against it. */
  PERHAPS,
  /** It is a function that looks at the value whenever it runs. */
  CAPTURES,
  /** It is computed from the value, which matters only if that is a secret. */
  CARRIES
}
