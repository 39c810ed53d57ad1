package dev.graded.grade;

/** A grade that demands one use and allows any number more. */
@Uses(min = 1)
public interface AtLeastOnce {}
