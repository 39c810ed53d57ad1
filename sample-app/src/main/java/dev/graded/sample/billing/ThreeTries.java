package dev.graded.sample.billing;

import dev.graded.grade.Uses;

/** A retry budget. */
@Uses(max = 3)
public interface ThreeTries {}
