package dev.graded.processor.check.body;

/** A place in the source that a message can point at. Equal sites are the same place. */
public interface Site {
  long line();
}
