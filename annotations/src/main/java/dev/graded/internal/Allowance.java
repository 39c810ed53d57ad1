package dev.graded.internal;

import dev.graded.grade.Grade;
import dev.graded.grade.Privacy;
import dev.graded.grade.Semiring;
import dev.graded.grade.Usage;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** What a box may do with a grade, worked out once and kept in that grade. */
public final class Allowance {
  /** A grade keeps its successor alive, so a large budget must not keep all of them. */
  private static final int MAX_SUCCESSORS = 64;

  private static final VarHandle KEPT;

  static {
    try {
      KEPT =
          MethodHandles.privateLookupIn(Grade.class, MethodHandles.lookup())
              .findVarHandle(Grade.class, "allowance", Object.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  /** Whether the grade allows exactly one plain use. */
  public final boolean exactlyOne;

  /** Whether each of its semirings distributes over products. */
  public final boolean distributes;

  final Privacy labels;

  private final Grade<?> grade;
  private final boolean unlabelled;
  private final int predecessors;

  /** Threads that race here find equal values, and those are immutable. */
  private @Nullable Object afterUse;

  private Allowance(Grade<?> grade, int predecessors) {
    this.grade = grade;
    this.predecessors = predecessors;
    exactlyOne = grade.allowsUses(1);
    boolean all = true;
    for (Semiring<?> semiring : grade.semirings()) {
      all &= semiring.distributesOverProducts();
    }
    distributes = all;
    labels = grade.valueIn(Privacy.SEMIRING);
    unlabelled = labels.equals(Privacy.SEMIRING.unrestricted());
  }

  /** The allowance of {@code grade}. */
  public static Allowance of(Grade<?> grade) {
    Allowance kept = (Allowance) KEPT.get(grade);
    return kept == null ? keep(grade, 0) : kept;
  }

  private static Allowance keep(Grade<?> grade, int predecessors) {
    Allowance allowance = new Allowance(grade, predecessors);
    KEPT.set(grade, allowance);
    return allowance;
  }

  boolean isClearedBy(Grade<?> clearance) {
    return unlabelled || Privacy.SEMIRING.allows(labels, clearance.valueIn(Privacy.SEMIRING));
  }

  /** The state after one use: a grade, {@link End#SPENT}, or null if there is no use to give. */
  @Nullable Object afterUse() {
    Object next = afterUse;
    if (next == null) {
      next = successor();
      if (grade.equals(next)) {
        next = grade;
        afterUse = next;
      } else if (predecessors < MAX_SUCCESSORS) {
        if (next instanceof Grade<?> left) {
          keep(left, predecessors + 1);
        }
        afterUse = next;
      }
    }
    return next;
  }

  private @Nullable Object successor() {
    Grade<?> before = grade.without(Privacy.SEMIRING);
    Grade<?> after = before.afterOneUse().orElse(null);
    if (after == null) {
      return null;
    }
    if (grade.isReusable()) {
      // It is never used up, so all that a use changes is how many more are owed.
      Grade<?> owed = Grade.of(Usage.SEMIRING, after.valueIn(Usage.SEMIRING));
      return grade.without(Usage.SEMIRING).meet(owed).orElseThrow();
    }
    for (Semiring<?> semiring : after.semirings()) {
      Object value = after.valueIn(semiring);
      if (value.equals(semiring.zero()) && !value.equals(before.valueIn(semiring))) {
        return End.SPENT;
      }
    }
    return after.meet(Grade.of(Privacy.SEMIRING, labels)).orElseThrow();
  }
}
