package dev.graded.processor.check.proof;

import dev.graded.grade.Dynamic;
import dev.graded.grade.Factor;
import dev.graded.grade.Grade;
import dev.graded.grade.Privacy;
import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import dev.graded.processor.read.GradeTypes;
import java.util.Optional;

/** A grade as the checker knows it. */
public sealed interface Term {
  /** How the user wrote it. */
  String text();

  record Known(Grade<?> grade, String text) implements Term {
    static final Known ZERO = count(Usage.SEMIRING.zero());
    public static final Known ONE = count(Usage.SEMIRING.one());

    /** The counts that the grade allows, labels aside: each use also takes 1 from a sensitivity. */
    public Usage counts() {
      Usage uses = grade.valueIn(Usage.SEMIRING);
      if (!grade.semirings().contains(Factor.SEMIRING)) {
        return uses;
      }
      Grade<?> factor = Grade.of(Factor.SEMIRING, grade.valueIn(Factor.SEMIRING));
      if (factor.allowsUses(uses.max())) {
        return uses;
      }
      long most = 0;
      for (long bit = Long.highestOneBit(uses.max()); bit != 0; bit >>= 1) {
        most += factor.allowsUses(most + bit) ? bit : 0;
      }
      return new Usage(Math.min(uses.min(), most), most);
    }
  }

  /** A type variable, told apart from others of its name by {@code key}. */
  record Variable(Object key, String text) implements Term {}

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
    return new Known(
        GradeTypes.grade(
            uses,
            uses.max() == 0 ? Privacy.SEMIRING.zero() : Privacy.SEMIRING.one(),
            uses.max() == Uses.UNBOUNDED ? Double.POSITIVE_INFINITY : (double) uses.max()),
        uses.toString());
  }

  /** The labels that a grade surely has. */
  static Privacy labels(Term term) {
    if (term instanceof Compound meet && meet.operator == Operator.MEET) {
      return Privacy.SEMIRING.meet(labels(meet.left), labels(meet.right)).orElseThrow();
    }
    return term instanceof Known known
        ? known.grade.valueIn(Privacy.SEMIRING)
        : Privacy.SEMIRING.unrestricted();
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
    return whole;
  }
}
