package dev.graded.processor.check.random;

import static com.google.common.truth.Truth.assertThat;

import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Random programs over resources: what the checker accepts must not leak or use what is closed. */
class RandomResourcesTest {
  private final Random random = new Random(Long.getLong("graded.seed", 4));

  @Test
  void whatTheCheckerAcceptsEndsEachResourceOnce() throws Exception {
    judge(
        "programs over resources",
        false,
        number -> new ResourceWriter(new Dice(random)).program(number));
  }

  @Test
  void whatItAcceptsInStrictCodeDoesSoThroughContainersFieldsAndExceptions() throws Exception {
    judge(
        "strict programs",
        true,
        number ->
            number % 5 == 0
                ? new OwnerWriter(new Dice(random)).program(number)
                : new StrictWriter(new Dice(random)).program(number));
  }

  private static void judge(String topic, boolean strict, IntFunction<String> writer)
      throws Exception {
    var verdicts = new Verdicts(Library.IMPORTS, choices -> new Library(choices, strict));
    verdicts.judge(Verdicts.PROGRAMS, topic, writer);
    // Neither a checker that rejects everything nor a writer that never slips may pass.
    assertThat(verdicts.accepted()).isGreaterThan(Verdicts.PROGRAMS / 4);
    assertThat(verdicts.accepted() + verdicts.safeButRejected())
        .isLessThan(Verdicts.PROGRAMS * 4 / 5);
  }
}
