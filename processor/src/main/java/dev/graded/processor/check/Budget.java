package dev.graded.processor.check;

import dev.graded.grade.Factor;
import dev.graded.grade.Grade;
import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import org.jspecify.annotations.Nullable;

/**
 * What a tracked value allows. A grade variable that allows no count has {@code min > max}: it can
 * only be moved.
 *
 * @param reusable whether it stays usable after a move
 * @param rule the words after "token is"
 */
record Budget(Kind kind, long min, long max, boolean reusable, String rule) {
  enum Kind {
    BOX,
    RESOURCE,
    COUNTED,
    HOLDER
  }

  static @Nullable Budget box(Term grade, Facts facts) {
    if (grade instanceof Term.Unknown) {
      return null;
    }
    Usage counts = facts.counts(grade);
    if (grade instanceof Term.Known known && counts != null) {
      boolean reusable = known.grade().isReusable();
      return reusable && counts.equals(Marks.ANY)
          ? null
          : new Budget(
              Kind.BOX,
              counts.min(),
              counts.max(),
              reusable,
              grade.text() + ", so it " + words(counts));
    }
    boolean reusable = facts.entail(Term.combine(Term.Operator.PLUS, grade, grade), grade);
    String rule = "of grade " + grade.text() + ", so without more in @Requires it ";
    return counts == null
        ? new Budget(Kind.BOX, Uses.UNBOUNDED, 0, reusable, rule + "must be handed on")
        : new Budget(
            Kind.BOX,
            counts.min(),
            reusable && counts.max() > 0 ? Uses.UNBOUNDED : counts.max(),
            reusable,
            rule + words(counts));
  }

  static Budget of(Kind kind, Usage uses, String what) {
    return new Budget(
        kind,
        uses.min(),
        uses.max(),
        uses.max() == Uses.UNBOUNDED,
        what + ", so it " + words(uses));
  }

  /** The counts a grade allows, labels aside: each use also takes 1 from a sensitivity. */
  static Usage counts(Grade<?> grade) {
    Usage uses = grade.valueIn(Usage.SEMIRING);
    Grade<?> factor = Grade.of(Factor.SEMIRING, grade.valueIn(Factor.SEMIRING));
    if (factor.equals(Grade.unrestricted())) {
      return uses;
    }
    long most = 0;
    for (long bit = 1L << 62; bit != 0; bit >>= 1) {
      most += factor.allowsUses(most + bit) ? bit : 0;
    }
    return new Usage(Math.min(uses.min(), most), Math.min(uses.max(), most));
  }

  private static String words(Usage uses) {
    if (uses.max() == 0) {
      return "may not be used";
    }
    if (uses.min() == uses.max()) {
      return "must be used exactly " + times(uses.min());
    }
    if (uses.max() == Uses.UNBOUNDED) {
      return "must be used at least " + times(uses.min());
    }
    return uses.min() == 0
        ? "may be used at most " + times(uses.max())
        : "must be used " + uses.min() + " to " + uses.max() + " times";
  }

  static String times(long count) {
    return count == 1 ? "once" : count == 2 ? "twice" : count + " times";
  }
}
