package dev.graded;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.grade.Factor;
import dev.graded.grade.Grade;
import dev.graded.grade.Privacy;
import dev.graded.grade.Public;
import dev.graded.grade.Semiring;
import dev.graded.grade.Twice;
import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SemiringLawTest {
  private static final long ALL = Uses.UNBOUNDED;

  @Test
  void usageObeysTheLawsAtTheExtremes() {
    obeys(
        Usage.SEMIRING,
        List.of(
            new Usage(0, 0),
            new Usage(0, 1),
            new Usage(1, 1),
            new Usage(2, 4),
            new Usage(1, ALL),
            new Usage(0, ALL),
            new Usage(ALL - 1, ALL - 1),
            new Usage(ALL, ALL)));
  }

  @Test
  void privacyObeysTheLaws() {
    obeys(
        Privacy.SEMIRING,
        List.of(
            Privacy.SEMIRING.zero(),
            Privacy.SEMIRING.one(),
            new Privacy(false, Set.of("a")),
            new Privacy(false, Set.of("b")),
            new Privacy(false, Set.of("a", "b"))));
  }

  @Test
  void sensitivityObeysTheLawsAtTheExtremes() {
    obeys(
        Factor.SEMIRING,
        Stream.of(0, Double.MIN_VALUE, 0.1, 0.2, 1, Double.MAX_VALUE, Double.POSITIVE_INFINITY)
            .map(each -> Factor.of(each.doubleValue()))
            .toList());
  }

  @Test
  void gradesCombineSemiringBySemiring() {
    assertThat(Grade.uses(1, 1).meet(Grade.labels("card")).orElseThrow().toString())
        .isEqualTo("1 {card}");
    assertThat(Grade.uses(0, 2).meet(Grade.uses(2, 4))).hasValue(Grade.of(Twice.class));
    assertThat(Grade.uses(0, 1).meet(Grade.uses(2, 4))).isEmpty();
    assertThat(Grade.sensitivity(0.1).plus(Grade.sensitivity(0.2)))
        .isEqualTo(Grade.sensitivity(0.3));
    assertThat(Grade.uses(2, 3).times(Grade.uses(2, 2))).isEqualTo(Grade.uses(4, 6));
    assertThat(Grade.of(Public.class)).isEqualTo(Grade.unrestricted());
  }

  @Test
  void malformedGradesAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> Grade.uses(2, 1));
    assertThrows(IllegalArgumentException.class, () -> Grade.uses(-1, 1));
    assertThrows(IllegalArgumentException.class, () -> Grade.sensitivity(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> Grade.of(String.class));
  }

  private static <V> void obeys(Semiring<V> s, List<V> values) {
    for (V a : values) {
      assertThat(s.plus(a, s.zero())).isEqualTo(a);
      assertThat(s.times(a, s.one())).isEqualTo(a);
      assertThat(s.times(a, s.zero())).isEqualTo(s.zero());
      assertThat(s.allows(a, a) && s.allows(s.unrestricted(), a)).isTrue();
      for (V b : values) {
        assertThat(s.plus(a, b)).isEqualTo(s.plus(b, a));
        for (V c : values) {
          assertThat(s.plus(s.plus(a, b), c)).isEqualTo(s.plus(a, s.plus(b, c)));
          assertThat(s.times(s.times(a, b), c)).isEqualTo(s.times(a, s.times(b, c)));
          assertThat(s.times(a, s.plus(b, c))).isEqualTo(s.plus(s.times(a, b), s.times(a, c)));
          assertThat(s.meet(a, b).filter(meet -> s.allows(meet, c)).isPresent())
              .isEqualTo(s.allows(a, c) && s.allows(b, c));
          if (s.allows(a, b)) {
            assertThat(
                    s.allows(s.plus(a, c), s.plus(b, c)) && s.allows(s.times(a, c), s.times(b, c)))
                .isTrue();
          }
        }
      }
    }
  }
}
