package dev.graded.processor.check.body;

/** How an assigned variable comes to stand for a value. Through two links, the later one holds. */
public enum Link {
  /** It is the value. */
  SAME,
  /** It wraps the value, so ending it ends the value. */
  WRAPS,
  /**
   * The same, and it does nothing else. So the value stays in the care of a variable that is it.
   */
  ENCLOSES,
  /** It may be the value, so ending it pays the debt, and nothing else is held against it. */
  PERHAPS,
  /** The same, and the value stays in the care of a variable that surely is it. */
  MAY_ENCLOSE,
  /** The same, but it is no resource, and so never has the value in its care. */
  HOLDS,
  /** It is a function that looks at the value whenever it runs. */
  CAPTURES,
  /** It is a container that has the same items, so using up those of either uses up both. */
  SHARES,
  /**
   * It reads from the value, or runs beside it, so the value must still be open when it is used.
   */
  VIEWS,
  /** It is computed from the value, which matters only if that is a secret. */
  CARRIES;

  public boolean isDoubtful() {
    return this == PERHAPS || this == MAY_ENCLOSE || this == HOLDS;
  }

  public boolean wraps() {
    return this == WRAPS || this == ENCLOSES;
  }

  /** Whether the value can be ended under such a name, and is not lost while it has one. */
  public boolean holds() {
    return this != CAPTURES && this != SHARES && this != VIEWS;
  }
}
