package dev.graded.grade;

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

  @Override
  public String toString() {
    return min == max ? count(min) : count(min) + ".." + count(max);
  }

  private static String count(long count) {
    return count == Uses.UNBOUNDED ? "∞" : Long.toString(count);
  }
}
