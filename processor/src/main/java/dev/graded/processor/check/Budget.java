package dev.graded.processor.check;

import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import org.jspecify.annotations.Nullable;

/**
 * What a tracked value allows. A grade variable that allows no count has {@code min > max}: it can
 * only be moved.
 *
 * @param reusable whether it stays usable after a move
 * @param what the words after "token is"
 * @param limit the words after "so it"
 */
record Budget(Kind kind, long min, long max, boolean reusable, String what, String limit) {
  enum Kind {
    BOX,
    /** Its other methods are free. */
    RESOURCE,
    /** Each mention is a use. */
    COUNTED,
    HOLDER,
    /** A borrowed value of a type that may hide a resource. */
    UNSEEN
  }

  static final Budget UNSEEN = of(Kind.UNSEEN, Marks.ONCE, "@Borrowed");

  static @Nullable Budget box(Term grade, Facts facts) {
    if (grade instanceof Term.Unknown) {
      return null;
    }
    if (grade instanceof Term.Known known) {
      Usage counts = known.counts();
      boolean reusable = known.grade().isReusable();
      return reusable && counts.equals(Marks.ANY)
          ? null
          : new Budget(Kind.BOX, counts.min(), counts.max(), reusable, grade.text(), limit(counts));
    }
    Usage counts = facts.counts(grade);
    boolean reusable = facts.entail(Term.combine(Term.Operator.PLUS, grade, grade), grade);
    String what = "of grade " + grade.text();
    String unless = " unless @Requires says more of " + grade.text();
    if (counts == null) {
      return new Budget(Kind.BOX, Uses.UNBOUNDED, 0, reusable, what, "must be handed on" + unless);
    }
    long max = reusable && counts.max() > 0 ? Uses.UNBOUNDED : counts.max();
    return new Budget(
        Kind.BOX, counts.min(), max, reusable, what, limit(new Usage(counts.min(), max)) + unless);
  }

  static Budget of(Kind kind, Usage uses, String what) {
    return new Budget(
        kind, uses.min(), uses.max(), uses.max() == Uses.UNBOUNDED, what, limit(uses));
  }

  /** Whether a move is one more use, rather than the end of the value. */
  boolean countsMoves() {
    return kind == Kind.COUNTED || (kind == Kind.RESOURCE && max != 1);
  }

  private static String limit(Usage uses) {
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
    if (count == Uses.UNBOUNDED) {
      return "any number of times";
    }
    return count == 1 ? "once" : count == 2 ? "twice" : count + " times";
  }
}
