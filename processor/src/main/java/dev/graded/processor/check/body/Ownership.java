package dev.graded.processor.check.body;

/** Who answers for the uses that a value is owed. */
public enum Ownership {
  /** This method. */
  OWNED,
  /** This method, unless it throws: then the caller still has the argument that it was to wrap. */
  WRAPPED,
  /**
   * This method, though the resource that gave it may close it too. So an exception leaks it only
   * if the code means to close it.
   */
  ATTACHED,
  /** This method, once a call has opened it. */
  DORMANT,

  /** The caller, so it may not be used up here. */
  BORROWED,
  /** The method that gave it, so it may not be used up here. */
  LENT,
  /** The class, which holds it in a field. */
  FIELD,
  /** Nobody, as closing it releases nothing but what it wraps. */
  HOLLOW,

  /** Someone else, though it may be used up here. */
  SHARED,
  /**
   * As {@link #SHARED}, unless a variable gets it, and the code uses it up or never mentions it.
   */
  KEPT,
  /** As {@link #SHARED}, unless a variable gets it and the code uses it up. */
  VISITED,
  /** As {@link #VISITED}, for an item of a container that this method answers for. */
  ITEM,
  /** As {@link #SHARED}, unless a variable gets it. */
  REMOVED,
  /** As {@link #SHARED}, unless a local variable gets it: it may be new, or may be a view. */
  UNCLEAR,
  /** The same, as long as the code hands it on nowhere. The audit reads {@link #UNCLEAR} so. */
  SLIGHT;

  public boolean isUnclear() {
    return this == UNCLEAR || this == SLIGHT;
  }

  /** Whether the value may not be used up. */
  public boolean isBorrowed() {
    return this == BORROWED || this == LENT;
  }

  /** Whether this method answers for a container or field into which it puts the value. */
  public boolean isOwned() {
    return this == OWNED
        || this == WRAPPED
        || this == ATTACHED
        || this == DORMANT
        || this == ITEM
        || this == REMOVED;
  }
}
