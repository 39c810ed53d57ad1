package dev.graded.processor.check.review;

/** What a baseline says of a finding. */
public enum Standing {
  /** There is no baseline. */
  OPEN,
  ACCEPTED,
  NEW
}
