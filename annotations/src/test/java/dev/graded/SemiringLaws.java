package dev.graded;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.grade.Semiring;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;

/** The laws of a preordered semiring with meets. */
@AddLifecycleHook(value = Seeded.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
abstract class SemiringLaws<V> {
  private final Semiring<V> s;
  private final Arbitrary<V> values;

  SemiringLaws(Semiring<V> semiring, Arbitrary<V> values) {
    this.s = semiring;
    this.values = values;
  }

  @Provide
  Arbitrary<V> any() {
    return values;
  }

  @Property
  void plusIsACommutativeMonoid(@ForAll("any") V a, @ForAll("any") V b, @ForAll("any") V c) {
    assertThat(s.plus(a, s.zero())).isEqualTo(a);
    assertThat(s.plus(a, b)).isEqualTo(s.plus(b, a));
    assertThat(s.plus(a, b).hashCode()).isEqualTo(s.plus(b, a).hashCode());
    assertThat(s.plus(s.plus(a, b), c)).isEqualTo(s.plus(a, s.plus(b, c)));
  }

  @Property
  void timesIsAMonoidThatZeroAnnihilates(
      @ForAll("any") V a, @ForAll("any") V b, @ForAll("any") V c) {
    assertThat(List.of(s.times(a, s.one()), s.times(s.one(), a))).containsExactly(a, a);
    assertThat(List.of(s.times(a, s.zero()), s.times(s.zero(), a)))
        .containsExactly(s.zero(), s.zero());
    assertThat(s.times(s.times(a, b), c)).isEqualTo(s.times(a, s.times(b, c)));
  }

  @Property
  void timesDistributesOverPlus(@ForAll("any") V a, @ForAll("any") V b, @ForAll("any") V c) {
    assertThat(s.times(a, s.plus(b, c))).isEqualTo(s.plus(s.times(a, b), s.times(a, c)));
    assertThat(s.times(s.plus(b, c), a)).isEqualTo(s.plus(s.times(b, a), s.times(c, a)));
  }

  @Property
  void allowsIsAnOrderWithUnrestrictedOnTop(
      @ForAll("any") V a, @ForAll("any") V b, @ForAll("any") V c) {
    assertThat(s.allows(a, a)).isTrue();
    assertThat(s.allows(s.unrestricted(), a)).isTrue();
    assertThat(s.allows(a, b) && s.allows(b, a)).isEqualTo(a.equals(b));
    assertThat(s.allows(a, below(below(a, b), c))).isTrue();
  }

  @Property
  void plusAndTimesAreMonotone(@ForAll("any") V a, @ForAll("any") V b, @ForAll("any") V c) {
    V less = below(a, b);
    assertThat(s.allows(s.plus(a, c), s.plus(less, c))).isTrue();
    assertThat(s.allows(s.times(a, c), s.times(less, c))).isTrue();
    assertThat(s.allows(s.times(c, a), s.times(c, less))).isTrue();
  }

  @Property
  void theMeetIsTheGreatestLowerBound(@ForAll("any") V a, @ForAll("any") V b, @ForAll("any") V c) {
    Optional<V> meet = s.meet(a, b);
    assertThat(meet).isEqualTo(s.meet(b, a));
    for (V use : List.of(a, b, c, below(a, c), below(below(a, b), c), meet.orElse(c))) {
      assertThat(meet.isPresent() && s.allows(meet.get(), use))
          .isEqualTo(s.allows(a, use) && s.allows(b, use));
    }
  }

  @Property
  void whatIsLeftAfterOneUseFitsBesideThatUse(@ForAll("any") V a, @ForAll("any") V b) {
    Optional<V> left = s.afterOneUse(a);
    left.ifPresent(rest -> assertThat(s.allows(a, s.plus(s.one(), rest))).isTrue());
    if (s.allows(a, s.one()) || s.allows(a, s.plus(s.one(), b))) {
      assertThat(left).isPresent();
    }
  }

  /** A value that {@code a} allows. Two random values are seldom in order by chance. */
  private V below(V a, V b) {
    return s.meet(a, b).orElse(a);
  }
}
