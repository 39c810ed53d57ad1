package dev.graded.grade;

import org.jspecify.annotations.Nullable;

/** An interval of use counts, in which {@link Uses#UNBOUNDED} is infinity. */
public record Usage(long min, long max) {
  /** Intervals, ordered by inclusion. Counts saturate at infinity. */
  public static final Semiring<Usage> SEMIRING = new UsageSemiring();

  /** Refuses a negative or inverted interval. */
  public Usage {
    if (min < 0 || max < min) {
      throw new IllegalArgumentException("uses need 0 <= min <= max, but are " + min + ".." + max);
    }
  }

  // Written out, because linking a record's own methods is a third of what the first box costs.
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Usage that && min == that.min && max == that.max;
  }

  @Override
  public final int hashCode() {
    return 31 * Long.hashCode(min) + Long.hashCode(max);
  }

  @Override
  public String toString() {
    return min == max ? count(min) : count(min) + ".." + count(max);
  }

  private static String count(long count) {
    return count == Uses.UNBOUNDED ? "∞" : Long.toString(count);
  }
}
