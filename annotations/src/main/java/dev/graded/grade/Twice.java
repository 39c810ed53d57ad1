package dev.graded.grade;

/** A grade that demands exactly two uses. */
@Uses(min = 2, max = 2)
public interface Twice {}
