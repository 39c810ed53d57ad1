package dev.graded;

import dev.graded.grade.Semiring;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {0, 1, ω}, in which ω is linear logic's "!", defined through the public interface alone. */
enum Bang {
  ZERO,
  ONE,
  OMEGA;

  static final Semiring<Bang> SEMIRING = new Exponential();

  private record Exponential() implements Semiring<Bang> {
    @Override
    public Bang zero() {
      return ZERO;
    }

    @Override
    public Bang one() {
      return ONE;
    }

    @Override
    public Bang unrestricted() {
      return OMEGA;
    }

    @Override
    public Bang plus(Bang left, Bang right) {
      return left == ONE && right == ONE ? OMEGA : Collections.max(List.of(left, right));
    }

    @Override
    public Bang times(Bang left, Bang right) {
      return left == ZERO || right == ZERO ? ZERO : Collections.max(List.of(left, right));
    }

    @Override
    public boolean allows(Bang grade, Bang use) {
      return grade == use || grade == OMEGA;
    }

    @Override
    public Optional<Bang> meet(Bang left, Bang right) {
      return Stream.of(left, right).filter(v -> allows(left, v) && allows(right, v)).findFirst();
    }

    @Override
    public Optional<Bang> afterOneUse(Bang grade) {
      return grade == ZERO ? Optional.empty() : Optional.of(grade == ONE ? ZERO : grade);
    }

    @Override
    public boolean distributesOverProducts() {
      return false;
    }
  }
}
