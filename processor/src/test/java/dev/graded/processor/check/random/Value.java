package dev.graded.processor.check.random;

/**
 * An expression that gives the same tracked value each time.
 *
 * @param fixed whether its variable is never assigned again, so that a lambda may capture it
 */
record Value(String text, Kind kind, boolean fixed) {
  Value part(Kind.Part part) {
    return new Value(text + "." + part.accessor() + "()", part.kind(), fixed);
  }

  Value cast(Kind to) {
    return new Value("((" + to.type() + ") " + text + ")", to, fixed);
  }

  /** Puts the expression in place of each {@code #}. */
  String in(String template) {
    return template.replace("#", text);
  }

  @Override
  public String toString() {
    return text;
  }
}
