package dev.graded.processor.check.body;

/** What may decide a later branch: a local boolean, that a local is not null, or a constructor. */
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
