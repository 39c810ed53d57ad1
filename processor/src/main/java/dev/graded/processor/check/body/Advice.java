package dev.graded.processor.check.body;

/**
 * How to tell the checker that it has assumed something wrong. It is put into words only if needed.
 */
@FunctionalInterface
public interface Advice {
  /** A whole sentence. */
  String text();

  /** Whether what it would correct is a guess about code that the checker has not read. */
  default boolean correctsAGuess() {
    return false;
  }
}
