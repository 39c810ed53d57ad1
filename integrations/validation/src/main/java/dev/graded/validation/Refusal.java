package dev.graded.validation;

import jakarta.validation.ConstraintDeclarationException;

/** What the {@link Fallback} cannot judge. This holds no contents, and no validator wraps it. */
final class Refusal extends ConstraintDeclarationException {
  private static final long serialVersionUID = 1L;

  private final String cause;

  Refusal(String cause) {
    this(cause, cause);
  }

  private Refusal(String cause, String message) {
    super(message);
    this.cause = cause;
  }

  /** The same, with why the internals were not used and how to mend that. */
  Refusal after(Internal.Mismatch mismatch) {
    return new Refusal(cause, mismatch.getMessage() + "\nThe public API is not enough: " + cause);
  }
}
