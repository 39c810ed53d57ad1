package dev.graded.grade;

/** A grade that allows no use. */
@Uses(max = 0)
public interface Never {}
