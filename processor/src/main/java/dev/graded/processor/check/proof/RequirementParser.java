package dev.graded.processor.check.proof;

import dev.graded.grade.Usage;
import java.util.function.Function;

/** Parses one requirement; bad input is an {@link IllegalArgumentException} that says why. */
public final class RequirementParser {
  private static final int LONGEST = 500;

  private final String text;
  private final Function<String, Term> variables;
  private int position;

  public RequirementParser(String text, Function<String, Term> variables) {
    this.text = text;
    this.variables = variables;
  }

  public Requirement parse() {
    if (text.length() > LONGEST) {
      throw new IllegalArgumentException("it is longer than " + LONGEST + " characters");
    }
    Term use = sum();
    expect("<=");
    Term grade = sum();
    if (position < text.length()) {
      throw expected("the end");
    }
    return new Requirement(use, grade);
  }

  private Term sum() {
    Term term = product();
    return accept("+") ? Term.combine(Term.Operator.PLUS, term, sum()) : term;
  }

  private Term product() {
    Term term = atom();
    return accept("*") ? Term.combine(Term.Operator.TIMES, term, product()) : term;
  }

  private Term atom() {
    if (accept("(")) {
      Term term = sum();
      expect(")");
      return term;
    }
    String word = word();
    if (!Character.isDigit(word.charAt(0))) {
      return variables.apply(word);
    }
    long min = number(word);
    return Term.count(new Usage(min, accept("..") ? number(word()) : min));
  }

  private static long number(String word) {
    try {
      return Long.parseLong(word);
    } catch (NumberFormatException cause) {
      throw new IllegalArgumentException(word + " is not a count", cause);
    }
  }

  private String word() {
    skipSpace();
    int start = position;
    while (position < text.length() && Character.isJavaIdentifierPart(text.charAt(position))) {
      position++;
    }
    if (start == position) {
      throw expected("a type variable or a number");
    }
    return text.substring(start, position);
  }

  private void skipSpace() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
  }

  private boolean accept(String token) {
    skipSpace();
    boolean found = text.startsWith(token, position);
    position += found ? token.length() : 0;
    return found;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw expected(token);
    }
  }

  private IllegalArgumentException expected(String what) {
    return new IllegalArgumentException(
        "expected " + what + " at column " + (position + 1) + " of \"" + text + "\"");
  }
}
