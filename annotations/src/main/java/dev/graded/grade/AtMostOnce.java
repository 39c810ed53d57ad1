package dev.graded.grade;

/** A grade that allows one use, or none. */
@Uses(max = 1)
public interface AtMostOnce {}
