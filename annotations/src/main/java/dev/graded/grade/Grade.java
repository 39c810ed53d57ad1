package dev.graded.grade;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * How a value may be used: one value in each semiring, and unrestricted in any that is not
 * mentioned. Immutable, and equal by value.
 *
 * @param <R> the grade type that this is the value of, or {@link Dynamic}
 */
@SuppressWarnings("UnusedTypeParameter") // R ties a grade to the boxes made with it.
public final class Grade<R> {
  private static final GradeTypeReader TYPES = new GradeTypeReader();
  private static final Grade<Dynamic> UNRESTRICTED = new Grade<>(Map.of());
  private static final Grade<?> ONCE = TYPES.get(Once.class);

  /** Holds only restricting values, so that equal grades have equal maps. */
  private final Map<Semiring<?>, Object> values;

  private final boolean reusable;

  /** What boxes have worked out about this grade. Reached by a handle, to stay out of the API. */
  @SuppressWarnings("UnusedVariable")
  private @Nullable Object allowance;

  Grade(Map<Semiring<?>, Object> values) {
    // No lambda on the way to a first box: linking one costs more than all the rest.
    this.values = new LinkedHashMap<>();
    boolean reusableInAll = true;
    for (Map.Entry<Semiring<?>, Object> entry : values.entrySet()) {
      Semiring<?> semiring = entry.getKey();
      // Linear logic's "!" allows every use, and yet restricts: it cannot be pushed into a product.
      if (!entry.getValue().equals(semiring.unrestricted())
          || !semiring.distributesOverProducts()) {
        this.values.put(semiring, entry.getValue());
        reusableInAll = reusableInAll && reusableIn(semiring);
      }
    }
    this.reusable = reusableInAll;
  }

  /**
   * The value of a grade type.
   *
   * @throws IllegalArgumentException if the class is no grade type
   */
  @SuppressWarnings("unchecked") // R is a phantom.
  public static <R> Grade<R> of(Class<R> type) {
    // The JIT folds this test, which spares the commonest grade a look-up.
    return (Grade<R>) (type == Once.class ? ONCE : TYPES.get(type));
  }

  /** The grade that has {@code value} in {@code semiring} and is otherwise unrestricted. */
  public static <V> Grade<Dynamic> of(Semiring<V> semiring, V value) {
    return new Grade<>(Map.of(semiring, value));
  }

  /** Between {@code min} and {@code max} uses. */
  public static Grade<Dynamic> uses(long min, long max) {
    return of(Usage.SEMIRING, new Usage(min, max));
  }

  /** Readable only with a clearance that holds each of {@code labels}. */
  public static Grade<Dynamic> labels(String... labels) {
    return of(Privacy.SEMIRING, new Privacy(false, new HashSet<>(List.of(labels))));
  }

  /** A sensitivity budget. */
  public static Grade<Dynamic> sensitivity(double budget) {
    return of(Factor.SEMIRING, Factor.of(budget));
  }

  /** The grade that allows everything. */
  public static Grade<Dynamic> unrestricted() {
    return UNRESTRICTED;
  }

  /** This grade's value in one semiring. */
  @SuppressWarnings("unchecked") // Each value is stored under its own semiring.
  public <V> V valueIn(Semiring<V> semiring) {
    Object value = values.get(semiring);
    return value == null ? semiring.unrestricted() : (V) value;
  }

  /** The semirings in which this grade restricts a use, or a push into a product. */
  public Set<Semiring<?>> semirings() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /** Whether this grade allows {@code use} in every semiring. */
  public boolean allows(Grade<?> use) {
    for (Semiring<?> semiring : values.keySet()) {
      if (!allowsIn(semiring, use)) {
        return false;
      }
    }
    return true;
  }

  /** Whether this grade allows exactly {@code count} plain uses in every semiring. */
  public boolean allowsUses(long count) {
    if (count < 0) {
      throw new IllegalArgumentException("a count of uses cannot be negative: " + count);
    }
    for (Semiring<?> semiring : values.keySet()) {
      if (!allowsUsesIn(semiring, count)) {
        return false;
      }
    }
    return true;
  }

  /** Whether this grade allows twice itself, so that a box of it is never used up. */
  public boolean isReusable() {
    return reusable;
  }

  /** This use followed by {@code other}. */
  public Grade<Dynamic> plus(Grade<?> other) {
    return combine(other, Operation.PLUS).orElseThrow();
  }

  /** {@code other} nested inside this use. */
  public Grade<Dynamic> times(Grade<?> other) {
    return combine(other, Operation.TIMES).orElseThrow();
  }

  /** The greatest grade that both allow, if there is one. */
  public Optional<Grade<Dynamic>> meet(Grade<?> other) {
    return combine(other, Operation.MEET);
  }

  /** What is left after one plain use, or empty if this grade has none to give. */
  public Optional<Grade<Dynamic>> afterOneUse() {
    return combine(this, Operation.AFTER_ONE_USE);
  }

  /** This grade without its value in {@code semiring}. */
  public Grade<Dynamic> without(Semiring<?> semiring) {
    Map<Semiring<?>, Object> rest = new LinkedHashMap<>(values);
    rest.remove(semiring);
    return new Grade<>(rest);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Grade<?> that && values.equals(that.values));
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    StringJoiner text =
        new StringJoiner(" ").setEmptyValue(Usage.SEMIRING.unrestricted().toString());
    Set<Semiring<?>> order =
        new LinkedHashSet<>(List.of(Usage.SEMIRING, Privacy.SEMIRING, Factor.SEMIRING));
    order.addAll(values.keySet());
    order.retainAll(values.keySet());
    for (Semiring<?> semiring : order) {
      text.add((semiring.equals(Factor.SEMIRING) ? "sensitivity " : "") + values.get(semiring));
    }
    return text.toString();
  }

  private enum Operation {
    PLUS,
    TIMES,
    MEET,
    AFTER_ONE_USE
  }

  private Optional<Grade<Dynamic>> combine(Grade<?> other, Operation operation) {
    Set<Semiring<?>> semirings = new LinkedHashSet<>(values.keySet());
    semirings.addAll(other.values.keySet());
    Map<Semiring<?>, Object> combined = new LinkedHashMap<>();
    for (Semiring<?> semiring : semirings) {
      Optional<?> value = combineIn(semiring, other, operation);
      if (value.isEmpty()) {
        return Optional.empty();
      }
      combined.put(semiring, value.get());
    }
    return Optional.of(new Grade<>(combined));
  }

  private <V> Optional<V> combineIn(Semiring<V> semiring, Grade<?> other, Operation operation) {
    V left = valueIn(semiring);
    V right = other.valueIn(semiring);
    return switch (operation) {
      case PLUS -> Optional.of(semiring.plus(left, right));
      case TIMES -> Optional.of(semiring.times(left, right));
      case MEET -> semiring.meet(left, right);
      case AFTER_ONE_USE -> semiring.afterOneUse(left);
    };
  }

  private <V> boolean allowsIn(Semiring<V> semiring, Grade<?> use) {
    return semiring.allows(valueIn(semiring), use.valueIn(semiring));
  }

  private <V> boolean reusableIn(Semiring<V> semiring) {
    V value = valueIn(semiring);
    return semiring.allows(value, semiring.plus(value, value));
  }

  private <V> boolean allowsUsesIn(Semiring<V> semiring, long count) {
    V sum = semiring.zero();
    V power = semiring.one();
    for (long bits = count; bits != 0; bits >>= 1) {
      if ((bits & 1) != 0) {
        sum = semiring.plus(sum, power);
      }
      power = semiring.plus(power, power);
    }
    return semiring.allows(valueIn(semiring), sum);
  }
}
