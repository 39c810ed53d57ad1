package dev.graded.processor.check.review;

/** A finding, what the baseline says of it, and whether it fails the build. */
public record Verdict(Remark remark, Standing standing, boolean fails) {}
