package dev.graded.grade;

/** A grade with every label: only this clearance reveals the value. */
@Labels(all = true)
public interface Secret {}
