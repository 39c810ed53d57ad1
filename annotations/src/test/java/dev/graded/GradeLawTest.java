package dev.graded;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.grade.AtLeastOnce;
import dev.graded.grade.AtMostOnce;
import dev.graded.grade.Factor;
import dev.graded.grade.Grade;
import dev.graded.grade.Labels;
import dev.graded.grade.Many;
import dev.graded.grade.Once;
import dev.graded.grade.Privacy;
import dev.graded.grade.Public;
import dev.graded.grade.Secret;
import dev.graded.grade.Sensitivity;
import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;

/** What the semiring laws leave open: which semirings these are, and how grades read and print. */
class GradeLawTest {
  @Uses(min = 1, max = 3)
  @Labels({"pii", "card"})
  @Sensitivity(0.5)
  interface Everything {}

  @Sensitivity(2)
  interface Doubled {}

  @Uses(max = 1)
  static final class NoInterface {}

  @Provide
  Arbitrary<Usage> usages() {
    return Values.usages();
  }

  @Provide
  Arbitrary<Grade<?>> grades() {
    return Values.grades();
  }

  @Property
  @AddLifecycleHook(Seeded.class)
  void countsAreExactUntilTheySaturate(@ForAll("usages") Usage a, @ForAll("usages") Usage b) {
    assertThat(Usage.SEMIRING.plus(a, b)).isEqualTo(byEnds(a, b, BigInteger::add));
    assertThat(Usage.SEMIRING.times(a, b)).isEqualTo(byEnds(a, b, BigInteger::multiply));
  }

  private static Usage byEnds(Usage a, Usage b, BinaryOperator<BigInteger> operation) {
    BinaryOperator<Long> saturating =
        (x, y) ->
            operation
                .apply(BigInteger.valueOf(x), BigInteger.valueOf(y))
                .min(BigInteger.valueOf(Uses.UNBOUNDED))
                .longValueExact();
    return new Usage(saturating.apply(a.min(), b.min()), saturating.apply(a.max(), b.max()));
  }

  @Property
  @AddLifecycleHook(Seeded.class)
  void aCountOfUsesIsASumOfOnes(
      @ForAll("grades") Grade<?> grade, @ForAll @IntRange(max = 9) int count) {
    Grade<?> sum =
        Values.all(
            Grade.uses(count, count),
            Grade.sensitivity(count),
            count == 0 ? Grade.of(Secret.class) : Grade.of(Public.class),
            Grade.of(Level.SEMIRING, count == 0 ? Level.CLASSIFIED : Level.OPEN));
    assertThat(grade.allowsUses(count)).isEqualTo(grade.allows(sum));
  }

  @Property
  @AddLifecycleHook(Seeded.class)
  void aGradeIsReusableJustIfItAllowsTwiceItself(@ForAll("grades") Grade<?> grade) {
    assertThat(grade.isReusable()).isEqualTo(grade.allows(grade.plus(grade)));
  }

  @Property
  @AddLifecycleHook(Seeded.class)
  void aGradeIsTheMeetOfOneValueAndTheRest(@ForAll("grades") Grade<?> grade) {
    Grade<?> rest = grade.without(Usage.SEMIRING);
    assertThat(rest.semirings()).doesNotContain(Usage.SEMIRING);
    assertThat(rest.meet(Grade.of(Usage.SEMIRING, grade.valueIn(Usage.SEMIRING)))).hasValue(grade);
  }

  @Example
  void sensitivitiesAreExactDecimals() {
    assertThat(Grade.sensitivity(0.1).plus(Grade.sensitivity(0.2)))
        .isEqualTo(Grade.sensitivity(0.3));
    assertThat(Grade.sensitivity(0.1).times(Grade.sensitivity(30))).isEqualTo(Grade.sensitivity(3));
    assertThat(Grade.sensitivity(1.1).afterOneUse()).hasValue(Grade.sensitivity(0.1));
  }

  @Example
  void aUseTakesOneFromEachFiniteEnd() {
    assertThat(Grade.uses(2, 3).afterOneUse()).hasValue(Grade.uses(1, 2));
    assertThat(Grade.uses(0, 3).afterOneUse()).hasValue(Grade.uses(0, 2));
    assertThat(Grade.of(AtLeastOnce.class).afterOneUse()).hasValue(Grade.of(Many.class));
  }

  @Example
  void aGradeTypeHasTheValueOfItsAnnotations() {
    assertThat(Grade.of(Everything.class))
        .isEqualTo(
            Values.all(Grade.uses(1, 3), Grade.labels("card", "pii"), Grade.sensitivity(0.5)));
    assertThat(Grade.of(Doubled.class)).isEqualTo(Grade.sensitivity(2));
    assertThat(Grade.of(Public.class)).isEqualTo(Grade.unrestricted());
  }

  @Example
  void eachBuiltInGradeHasTheValueThatTheCheckerReadsFromIt() {
    for (Class<?> type : List.of(Once.class, AtMostOnce.class, Many.class)) {
      Uses uses = type.getAnnotation(Uses.class);
      assertThat(Grade.of(type)).isEqualTo(Grade.uses(uses.min(), uses.max()));
    }
    Labels labels = Secret.class.getAnnotation(Labels.class);
    assertThat(Grade.of(Secret.class))
        .isEqualTo(Grade.of(Privacy.SEMIRING, new Privacy(labels.all(), Set.of(labels.value()))));
  }

  @Example
  void gradesPrintInAFixedOrder() {
    assertThat(
            Stream.of(
                    Grade.unrestricted(),
                    Grade.of(Secret.class),
                    Grade.of(AtLeastOnce.class),
                    Grade.of(Everything.class),
                    Values.all(
                        Grade.of(Level.SEMIRING, Level.INTERNAL),
                        Grade.sensitivity(100),
                        Grade.of(Once.class)))
                .map(Grade::toString)
                .toList())
        .containsExactly(
            "0..∞",
            "{all labels}",
            "1..∞",
            "1..3 {card, pii} sensitivity 0.5",
            "1 sensitivity 100 INTERNAL")
        .inOrder();
    assertThat(Factor.SEMIRING.unrestricted().toString()).isEqualTo("∞");
  }

  @Example
  void differentGradesHashApart() {
    assertThat(
            Stream.of(
                    Grade.uses(0, 2), Grade.labels("a"), Grade.sensitivity(1), Grade.sensitivity(2))
                .map(Grade::hashCode)
                .toList())
        .containsNoDuplicates();
  }

  @Example
  void malformedGradesAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> Grade.uses(2, 1));
    assertThrows(IllegalArgumentException.class, () -> Grade.uses(-1, 1));
    assertThrows(IllegalArgumentException.class, () -> Grade.sensitivity(-0.1));
    assertThrows(IllegalArgumentException.class, () -> Grade.sensitivity(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> Grade.unrestricted().allowsUses(-1));
    assertThrows(IllegalArgumentException.class, () -> Grade.of(Runnable.class));
    assertThrows(IllegalArgumentException.class, () -> Grade.of(NoInterface.class));
  }
}
