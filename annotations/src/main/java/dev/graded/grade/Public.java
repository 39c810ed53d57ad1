package dev.graded.grade;

/** A grade with no label: anyone may read the value. */
@Labels
public interface Public {}
