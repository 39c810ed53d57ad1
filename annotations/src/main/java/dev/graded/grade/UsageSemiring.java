package dev.graded.grade;

import java.util.Optional;

/** Counts uses. */
final class UsageSemiring implements Semiring<Usage> {
  @Override
  public Usage zero() {
    return new Usage(0, 0);
  }

  @Override
  public Usage one() {
    return new Usage(1, 1);
  }

  @Override
  public Usage unrestricted() {
    return new Usage(0, Uses.UNBOUNDED);
  }

  @Override
  public Usage plus(Usage left, Usage right) {
    return new Usage(sum(left.min(), right.min()), sum(left.max(), right.max()));
  }

  @Override
  public Usage times(Usage left, Usage right) {
    return new Usage(product(left.min(), right.min()), product(left.max(), right.max()));
  }

  @Override
  public boolean allows(Usage grade, Usage use) {
    return grade.min() <= use.min() && use.max() <= grade.max();
  }

  @Override
  public Optional<Usage> meet(Usage left, Usage right) {
    long min = Math.max(left.min(), right.min());
    long max = Math.min(left.max(), right.max());
    return min <= max ? Optional.of(new Usage(min, max)) : Optional.empty();
  }

  @Override
  public Optional<Usage> afterOneUse(Usage grade) {
    return grade.max() == 0
        ? Optional.empty()
        : Optional.of(new Usage(less(grade.min()), less(grade.max())));
  }

  private static long less(long count) {
    return count == 0 || count == Uses.UNBOUNDED ? count : count - 1;
  }

  private static long sum(long a, long b) {
    return a > Uses.UNBOUNDED - b ? Uses.UNBOUNDED : a + b;
  }

  private static long product(long a, long b) {
    return b != 0 && a > Uses.UNBOUNDED / b ? Uses.UNBOUNDED : a * b;
  }
}
