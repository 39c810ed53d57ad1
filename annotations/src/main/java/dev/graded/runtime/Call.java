package dev.graded.runtime;

import org.jspecify.annotations.Nullable;

/** The body of a rebuilt function. */
public interface Call {
  /** Runs the body. */
  @Nullable Object call(@Nullable Object[] arguments);
}
