package dev.graded;

import dev.graded.grade.Dynamic;
import dev.graded.grade.Factor;
import dev.graded.grade.Grade;
import dev.graded.grade.Privacy;
import dev.graded.grade.Semiring;
import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Values of the built-in semirings, with the extremes well represented. */
final class Values {
  private Values() {}

  static Arbitrary<Usage> usages() {
    Arbitrary<Long> counts =
        Arbitraries.oneOf(
            Arbitraries.longs().between(0, 4),
            Arbitraries.longs().greaterOrEqual(0),
            // Around where a sum and a square stop fitting in a long.
            Arbitraries.of(
                0L,
                1L,
                3_037_000_499L,
                3_037_000_500L,
                Uses.UNBOUNDED / 2,
                Uses.UNBOUNDED / 2 + 1,
                Uses.UNBOUNDED - 1,
                Uses.UNBOUNDED));
    return Combinators.combine(counts, counts)
        .as((a, b) -> new Usage(Math.min(a, b), Math.max(a, b)));
  }

  static Arbitrary<Privacy> privacies() {
    return Combinators.combine(
            Arbitraries.integers().between(0, 5),
            Arbitraries.of("pii", "card", "health", "").set().ofMaxSize(3))
        .as((die, labels) -> new Privacy(die == 5, labels));
  }

  static Arbitrary<Factor> factors() {
    return Arbitraries.oneOf(
            Arbitraries.doubles().between(0, 10).ofScale(2),
            Arbitraries.of(
                0.0, -0.0, 1.0, Double.MIN_VALUE, Double.MAX_VALUE, Double.POSITIVE_INFINITY))
        .map(Factor::of);
  }

  /** Grades that mention any of the built-in semirings and a user's own. */
  static Arbitrary<Grade<?>> grades() {
    return Combinators.combine(
            in(Usage.SEMIRING, usages()),
            in(Privacy.SEMIRING, privacies()),
            in(Factor.SEMIRING, factors()),
            in(Level.SEMIRING, Arbitraries.of(Level.class)))
        .as(Values::all);
  }

  /** The grade that has the values of each of {@code grades}, which share no semiring. */
  static Grade<?> all(Grade<?>... grades) {
    return Stream.of(grades).reduce((a, b) -> a.meet(b).orElseThrow()).orElseThrow();
  }

  static <V> Arbitrary<Grade<Dynamic>> in(Semiring<V> semiring, Arbitrary<V> values) {
    return Arbitraries.oneOf(
        Arbitraries.just(Grade.unrestricted()), values.map(value -> Grade.of(semiring, value)));
  }
}
