package dev.graded.processor.message;

/** The annotations jar, which users of plain javac easily leave off the processor path. */
public final class Library {
  private Library() {}

  /** Whether to report {@link Problem#NO_LIBRARY} instead of failing with a stack trace. */
  public static boolean isMissing() {
    try {
      Class.forName("dev.graded.Graded");
      return false;
    } catch (ClassNotFoundException missing) {
      return true;
    }
  }
}
