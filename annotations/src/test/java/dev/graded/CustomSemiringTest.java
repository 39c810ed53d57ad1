package dev.graded;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.grade.Dynamic;
import dev.graded.grade.Grade;
import dev.graded.grade.Semiring;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CustomSemiringTest {
  private static final Grade<Dynamic> TWO = Grade.of(new Bang(), 2);

  @Test
  void aUsersSemiringIsEnforcedAsABudget() {
    Box<Dynamic, String> box = Box.of(TWO, "x");
    assertThat(box.get() + box.get()).isEqualTo("xx");
    assertThrows(GradeException.class, box::get);
  }

  @Test
  void aRefusedPushIntoAProductLeavesTheBoxWhole() {
    Box<Dynamic, Pair<Integer, Integer>> pair = Box.of(TWO, new Pair<>(1, 2));
    GradeException refusal = assertThrows(GradeException.class, () -> Push.pair(pair));
    assertThat(refusal).hasMessageThat().contains("products");
    assertThat(pair.remaining()).isEqualTo(TWO);
  }

  @Test
  void aListIsAProductButAnOptionalIsNot() {
    assertThrows(GradeException.class, () -> Push.list(Box.of(TWO, List.of(1, 2))));
    assertThat(Push.optional(Box.of(TWO, Optional.of(1))).orElseThrow().get()).isEqualTo(1);
  }

  /** Upper bounds on use that, like linear logic's "!", do not distribute over products. */
  private record Bang() implements Semiring<Integer> {
    @Override
    public Integer zero() {
      return 0;
    }

    @Override
    public Integer one() {
      return 1;
    }

    @Override
    public Integer unrestricted() {
      return Integer.MAX_VALUE;
    }

    @Override
    public Integer plus(Integer left, Integer right) {
      return (int) Math.min((long) left + right, unrestricted());
    }

    @Override
    public Integer times(Integer left, Integer right) {
      return (int) Math.min((long) left * right, unrestricted());
    }

    @Override
    public boolean allows(Integer grade, Integer use) {
      return use <= grade;
    }

    @Override
    public Optional<Integer> meet(Integer left, Integer right) {
      return Optional.of(Math.min(left, right));
    }

    @Override
    public Optional<Integer> afterOneUse(Integer grade) {
      return grade == 0 ? Optional.empty() : Optional.of(grade - 1);
    }

    @Override
    public boolean distributesOverProducts() {
      return false;
    }
  }
}
