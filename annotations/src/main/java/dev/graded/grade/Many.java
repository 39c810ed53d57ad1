package dev.graded.grade;

/** A grade that allows any number of uses. */
@Uses
public interface Many {}
