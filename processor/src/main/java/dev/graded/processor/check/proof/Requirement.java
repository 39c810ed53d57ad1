package dev.graded.processor.check.proof;

import java.util.function.Function;

/** One entry of {@code @Requires}: {@code grade} allows {@code use}. */
public record Requirement(Term use, Term grade) {
  /** This requirement with each variable replaced. */
  public Requirement with(Function<Term.Variable, Term> values) {
    return new Requirement(substitute(use, values), substitute(grade, values));
  }

  private static Term substitute(Term term, Function<Term.Variable, Term> values) {
    if (term instanceof Term.Compound both) {
      return Term.combine(
          both.operator(), substitute(both.left(), values), substitute(both.right(), values));
    }
    return term instanceof Term.Variable variable ? values.apply(variable) : term;
  }

  public String text() {
    return use.text() + " <= " + grade.text();
  }
}
