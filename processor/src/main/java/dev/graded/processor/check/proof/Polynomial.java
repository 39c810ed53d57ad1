package dev.graded.processor.check.proof;

import dev.graded.grade.Grade;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * A term multiplied out, so that terms which the semiring laws make equal look the same. All the
 * built-in semirings commute.
 *
 * @param coefficients for each product of variables, given by their powers
 */
record Polynomial(Map<Map<Term, Integer>, Grade<?>> coefficients) {
  /** Multiplying out can double the size with each factor. */
  private static final int LARGEST = 64;

  /** The polynomial of a term, or empty if it is too large. */
  static Optional<Polynomial> of(Term term) {
    if (term instanceof Term.Compound both && both.operator() != Term.Operator.MEET) {
      BinaryOperator<Polynomial> operator =
          both.operator() == Term.Operator.PLUS ? Polynomial::plus : Polynomial::times;
      return of(both.left())
          .flatMap(left -> of(both.right()).map(right -> operator.apply(left, right)))
          .filter(result -> result.coefficients.size() <= LARGEST);
    }
    return Optional.of(
        new Polynomial(
            term instanceof Term.Known known
                ? Map.of(Map.of(), known.grade())
                : Map.of(Map.of(term, 1), Term.Known.ONE.grade())));
  }

  /** Whether each coefficient here allows that of {@code use}. */
  boolean allows(Polynomial use) {
    return Stream.concat(coefficients.keySet().stream(), use.coefficients.keySet().stream())
        .allMatch(product -> coefficient(product).allows(use.coefficient(product)));
  }

  private Grade<?> coefficient(Map<Term, Integer> product) {
    return coefficients.getOrDefault(product, Term.Known.ZERO.grade());
  }

  private Polynomial plus(Polynomial other) {
    Map<Map<Term, Integer>, Grade<?>> sum = new HashMap<>(coefficients);
    other.coefficients.forEach((product, factor) -> sum.merge(product, factor, Grade::plus));
    return new Polynomial(sum);
  }

  private Polynomial times(Polynomial other) {
    Map<Map<Term, Integer>, Grade<?>> sum = new HashMap<>();
    for (var left : coefficients.entrySet()) {
      for (var right : other.coefficients.entrySet()) {
        Map<Term, Integer> product = new HashMap<>(left.getKey());
        right.getKey().forEach((variable, power) -> product.merge(variable, power, Integer::sum));
        sum.merge(product, left.getValue().times(right.getValue()), Grade::plus);
      }
    }
    return new Polynomial(sum);
  }
}
