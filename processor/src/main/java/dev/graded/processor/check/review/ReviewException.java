package dev.graded.processor.check.review;

import dev.graded.processor.message.ReviewMessage;

/** A baseline or a SARIF file cannot be read or written. The message is for the user. */
public final class ReviewException extends Exception {
  private static final long serialVersionUID = 1;

  ReviewException(ReviewMessage message, Object... arguments) {
    super(message.format(arguments));
  }
}
