package dev.graded.runtime;

/** Tells the processor which release of this library it is used with. */
public final class Release {
  /** The version of the jar. */
  public static final String VERSION = "0.3.0";

  private Release() {}
}
