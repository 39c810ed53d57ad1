package dev.graded.processor.check.body;

/** What a step does with a value. */
public enum Act {
  /** A mention that is free, even after the end. */
  IGNORE,
  /** As {@link #IGNORE}, but a counted value pays one use. */
  INSPECT,
  /** A free look at a value that has not ended. */
  LOOK,
  /** As {@link #LOOK}, but a counted value pays one use. */
  TOUCH,
  /** A look at a plain component, whatever became of the tracked ones. */
  PEEK,
  /** A look at a value that must be this method's to give away. */
  OWN,
  /** Some uses of a box. */
  USE,
  /** The last uses of a box. */
  FINISH,
  /** Hands the value on. For an unmarked resource that is only a guess, which cancels its debt. */
  MOVE,
  /** As {@link #MOVE}, to the caller. */
  RETURN,
  /** As {@link #MOVE}, by using up each item of a container. */
  EXHAUST,
  /** As {@link #MOVE}, to a method that can do little but close it. */
  DISPOSE,
  /** Hands the value on for certain. */
  GIVE,
  /** As {@link #MOVE}, into a field, where a resource may still be looked at. */
  STORE,
  CLOSE,
  /** The close of try-with-resources. */
  AUTO_CLOSE,
  /** An end other than close. */
  CONSUME,
  /** The call that ended or took a resource has failed: it may be ended again, and need not be. */
  DOUBT,
  /** Cancels the debt. */
  WAIVE,
  /** As {@link #WAIVE}, by the weak guess that a new object keeps the value. */
  PRESUME,
  /** As {@link #WAIVE}, by a call that is another way to end it. */
  RELEASE,
  /** A wrapper does all that its close would, but close what it wraps. That alone stays owed. */
  COMPLETE,
  /** As far as is known, no path gets through the call, so the value is followed no further. */
  VANISH,
  /** An object that held nothing gets a resource. */
  OPEN,
  /** A helper closes a resource, if it is still open. After that it may only be ended again. */
  SHUT,
  /** Cancels the debt, and leaves what has happened so far to the run time. */
  FORGET,
  /** The method ends, and the value stays in a field. */
  KEEP,
  /** Prints or logs the value. */
  SHOW;

  /** Whether it uses, ends or hands on a value. */
  public boolean spends() {
    return this == USE || this == FINISH || ends();
  }

  /** Whether it closes a resource, or ends it in another way. */
  public boolean releases() {
    return switch (this) {
      case CLOSE, AUTO_CLOSE, CONSUME, DISPOSE, RELEASE, SHUT, EXHAUST -> true;
      default -> false;
    };
  }

  /** Whether nothing may be owed after it. */
  public boolean pays() {
    return spends()
        || this == WAIVE
        || this == PRESUME
        || this == RELEASE
        || this == SHUT
        || this == FORGET;
  }

  /** Whether it takes the whole of a value. */
  public boolean ends() {
    return switch (this) {
      case MOVE, RETURN, EXHAUST, DISPOSE, GIVE, STORE, CLOSE, AUTO_CLOSE, CONSUME -> true;
      default -> false;
    };
  }

  /** Whether the value must not have ended before. */
  public boolean needsTheValue() {
    return spends() || this == LOOK || this == TOUCH || this == PEEK || this == OWN;
  }
}
