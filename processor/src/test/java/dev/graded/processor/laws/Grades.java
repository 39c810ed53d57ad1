package dev.graded.processor.laws;

import dev.graded.grade.AtLeastOnce;
import dev.graded.grade.AtMostOnce;
import dev.graded.grade.Grade;
import dev.graded.grade.Many;
import dev.graded.grade.Never;
import dev.graded.grade.Once;
import dev.graded.grade.Secret;
import dev.graded.grade.Twice;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Draws grades. */
record Grades(Random random) {
  /** Those under which any type can be pushed. The product of two is another such. */
  private static final List<Grade<?>> ALLOWING_ONE_USE =
      List.of(
          Grade.of(Once.class),
          Grade.of(AtMostOnce.class),
          Grade.of(AtLeastOnce.class),
          Grade.of(Many.class),
          Grade.uses(0, 3),
          Grade.uses(1, 4),
          Grade.sensitivity(2.5),
          Grade.uses(0, 2).meet(Grade.sensitivity(3)).orElseThrow());

  private static final List<Grade<?>> FORBIDDING_ONE_USE =
      List.of(
          Grade.of(Never.class),
          Grade.of(Twice.class),
          Grade.of(Secret.class),
          Grade.labels("pii"),
          Grade.sensitivity(0.5),
          Grade.uses(0, 5).meet(Grade.labels("card")).orElseThrow());

  Grade<?> allowingOneUse() {
    return ALLOWING_ONE_USE.get(random.nextInt(ALLOWING_ONE_USE.size()));
  }

  Grade<?> forbiddingOneUse() {
    return FORBIDDING_ONE_USE.get(random.nextInt(FORBIDDING_ONE_USE.size()));
  }

  /** Draws from three grades, so that even thousands of boxes often have a meet. */
  Supplier<Grade<?>> mixture() {
    List<Grade<?>> few = List.of(allowingOneUse(), allowingOneUse(), forbiddingOneUse());
    return () -> few.get(random.nextInt(few.size()));
  }
}
