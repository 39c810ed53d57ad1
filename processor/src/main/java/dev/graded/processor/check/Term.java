package dev.graded.processor.check;

import dev.graded.grade.Dynamic;
import dev.graded.grade.Grade;
import dev.graded.grade.Privacy;
import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import java.util.Optional;
import javax.lang.model.element.Element;

/** A grade as the checker knows it. */
sealed interface Term {
  /** How the user wrote it. */
  String text();

  record Known(Grade<?> grade, String text) implements Term {}

  record Variable(Element element, String text) implements Term {}

  /** Known only at run time. */
  record Unknown(String text) implements Term {}

  record Compound(Operator operator, Term left, Term right) implements Term {
    @Override
    public String text() {
      return switch (operator) {
        case PLUS -> left.text() + " + " + right.text();
        case TIMES -> factor(left) + " * " + factor(right);
        case MEET -> "Meet<" + left.text() + ", " + right.text() + ">";
      };
    }

    private static String factor(Term term) {
      return term instanceof Compound sum && sum.operator == Operator.PLUS
          ? "(" + term.text() + ")"
          : term.text();
    }
  }

  enum Operator {
    PLUS,
    TIMES,
    MEET
  }

  /** A number of plain uses, in every semiring. */
  static Known count(Usage uses) {
    Grade<?> privacy =
        Grade.of(
            Privacy.SEMIRING, uses.max() == 0 ? Privacy.SEMIRING.zero() : Privacy.SEMIRING.one());
    Grade<?> factor =
        Grade.sensitivity(
            uses.max() == Uses.UNBOUNDED ? Double.POSITIVE_INFINITY : (double) uses.max());
    return new Known(
        Grade.of(Usage.SEMIRING, uses).meet(privacy).flatMap(factor::meet).orElseThrow(),
        uses.toString());
  }

  /** Combines two terms, and computes what can be computed. */
  static Term combine(Operator operator, Term left, Term right) {
    Compound whole = new Compound(operator, left, right);
    if (left instanceof Unknown || right instanceof Unknown) {
      return new Unknown(whole.text());
    }
    if (left instanceof Known a && right instanceof Known b) {
      Optional<Grade<Dynamic>> value =
          switch (operator) {
            case PLUS -> Optional.of(a.grade.plus(b.grade));
            case TIMES -> Optional.of(a.grade.times(b.grade));
            case MEET -> a.grade.meet(b.grade);
          };
      return value.isPresent() ? new Known(value.get(), whole.text()) : new Unknown(whole.text());
    }
    Grade<?> neutral =
        switch (operator) {
          case PLUS -> count(Usage.SEMIRING.zero()).grade;
          case TIMES -> count(Marks.ONCE).grade;
          case MEET -> Grade.unrestricted();
        };
    if (left instanceof Known a && a.grade.equals(neutral)) {
      return right;
    }
    return right instanceof Known b && b.grade.equals(neutral) ? left : whole;
  }
}
