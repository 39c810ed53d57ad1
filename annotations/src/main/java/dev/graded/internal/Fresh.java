package dev.graded.internal;

import dev.graded.grade.Grade;
import org.jspecify.annotations.Nullable;

/**
 * Contents that are made anew for each use, because they hold boxes: the inner box of {@code
 * disject}.
 */
record Fresh(Grade<?> grade, @Nullable Object contents) {
  /** The value that one use of {@code contents} sees. */
  static @Nullable Object open(@Nullable Object contents) {
    return contents instanceof Fresh fresh ? new Cell<>(fresh.grade, fresh.contents) : contents;
  }
}
