package dev.graded;

import org.jspecify.annotations.Nullable;

/** Disposes of one element, and may fail with {@code X}. */
@FunctionalInterface
public interface Dropper<A extends @Nullable Object, X extends Exception> {
  /** Disposes of {@code element}. */
  void drop(A element) throws X;
}
