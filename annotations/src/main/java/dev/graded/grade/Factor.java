package dev.graded.grade;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A sensitivity: an exact decimal that is zero or more, or infinity. */
public final class Factor {
  /** Sensitivities, in their numeric order. */
  public static final Semiring<Factor> SEMIRING = new Arithmetic();

  private static final Factor ZERO = new Factor(BigDecimal.ZERO);
  private static final Factor ONE = new Factor(BigDecimal.ONE);
  private static final Factor INFINITY = new Factor(null);

  private final @Nullable BigDecimal finite;

  private Factor(@Nullable BigDecimal finite) {
    this.finite = finite == null ? null : finite.stripTrailingZeros();
  }

  /** The decimal that {@code value} prints as, so that 0.1 and 0.2 add up to 0.3. */
  public static Factor of(double value) {
    if (Double.isNaN(value) || value < 0) {
      throw new IllegalArgumentException("a sensitivity must be zero or more, but is " + value);
    }
    return Double.isInfinite(value) ? INFINITY : new Factor(BigDecimal.valueOf(value));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Factor that && Objects.equals(finite, that.finite);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(finite);
  }

  @Override
  public String toString() {
    return finite == null ? "∞" : finite.toPlainString();
  }

  private static final class Arithmetic implements Semiring<Factor> {
    @Override
    public Factor zero() {
      return ZERO;
    }

    @Override
    public Factor one() {
      return ONE;
    }

    @Override
    public Factor unrestricted() {
      return INFINITY;
    }

    @Override
    public Factor plus(Factor left, Factor right) {
      return left.finite == null || right.finite == null
          ? INFINITY
          : new Factor(left.finite.add(right.finite));
    }

    @Override
    public Factor times(Factor left, Factor right) {
      if (left.equals(ZERO) || right.equals(ZERO)) {
        return ZERO;
      }
      return left.finite == null || right.finite == null
          ? INFINITY
          : new Factor(left.finite.multiply(right.finite));
    }

    @Override
    public boolean allows(Factor grade, Factor use) {
      return grade.finite == null
          || (use.finite != null && use.finite.compareTo(grade.finite) <= 0);
    }

    @Override
    public Optional<Factor> meet(Factor left, Factor right) {
      return Optional.of(allows(left, right) ? right : left);
    }

    @Override
    public Optional<Factor> afterOneUse(Factor grade) {
      if (!allows(grade, ONE)) {
        return Optional.empty();
      }
      return Optional.of(
          grade.finite == null ? grade : new Factor(grade.finite.subtract(BigDecimal.ONE)));
    }
  }
}
