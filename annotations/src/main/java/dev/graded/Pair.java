package dev.graded;

import org.jspecify.annotations.Nullable;

/** Two values. */
public record Pair<A extends @Nullable Object, B extends @Nullable Object>(A first, B second) {}
