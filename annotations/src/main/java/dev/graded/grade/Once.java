package dev.graded.grade;

/** A grade that demands exactly one use. */
@Uses(min = 1, max = 1)
public interface Once {}
