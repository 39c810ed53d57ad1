package dev.graded.processor.check.graph;

/** A place in the source that a message can point at. Equal sites are the same place. */
public interface Site {
  long line();

  /**
   * The variable, field or accessor that stands here, as the user wrote it; otherwise the fallback.
   */
  default String text(String fallback) {
    return fallback;
  }

  /** Whether a declaration around it has {@code @SuppressWarnings} with the key. */
  default boolean suppresses(String key) {
    return false;
  }
}
