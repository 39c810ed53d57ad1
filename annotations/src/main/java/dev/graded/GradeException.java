package dev.graded;

/** An operation that a box's grade does not allow. Every box that went in is as it was. */
public final class GradeException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  /** Creates a refusal. The message must not show the contents of a box. */
  public GradeException(String message) {
    super(message);
  }
}
