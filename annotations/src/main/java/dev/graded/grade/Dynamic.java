package dev.graded.grade;

/** Stands for a grade that is known only at run time. */
public interface Dynamic {}
