package dev.graded.processor.check.body;

/** A local boolean, or whether a local reference is set, which may decide a later branch. */
public final class Flag {
  private final int index;
  private final String name;

  Flag(int index, String name) {
    this.index = index;
    this.name = name;
  }

  /** Its position among the flags of its body. */
  public int index() {
    return index;
  }

  public String name() {
    return name;
  }
}
