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
  /** It is a container that has the same items, so using up those of either uses up both. */
  SHARES,
  /** It is computed from the value, which matters only if that is a secret. */
  CARRIES;

  /** Whether the value can be ended under such a name, and is not lost while it has one. */
  public boolean holds() {
    return this != CAPTURES && this != SHARES;
  }
}
