package dev.graded;

import org.jspecify.annotations.Nullable;

/** A value beside its shape. */
public record Shaped<S extends @Nullable Object, V extends @Nullable Object>(S shape, V value) {}
