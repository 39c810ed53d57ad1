package dev.graded.processor.message;

import java.util.Locale;

/** What is said about baselines and SARIF files. None of it is a finding. */
public enum ReviewMessage {
  BASELINE_UNREADABLE("cannot read the baseline \"%s\": %s."),
  BASELINE_MALFORMED("%s:%d: cannot read this line of the baseline: %s."),
  BASELINE_WRITTEN(
      "wrote the baseline %s. Keep it with your sources: only findings that are not in it are reported from now on. Findings accepted: %d."),
  BASELINE_STALE("lines of %s that no longer apply: %d."),
  UNWRITABLE("cannot write \"%s\": %s.");

  private final String format;

  ReviewMessage(String format) {
    this.format = format;
  }

  /** The message, with its blanks filled. */
  public String format(Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }
}
