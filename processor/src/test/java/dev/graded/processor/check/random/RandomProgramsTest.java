package dev.graded.processor.check.random;

import static com.google.common.truth.Truth.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random methods over boxes. */
class RandomProgramsTest {
  @Property(seed = "4", tries = 1, shrinking = ShrinkingMode.OFF)
  void whatTheCheckerAcceptsKeepsToItsGradeOnEveryPath(@ForAll Random random) throws Exception {
    var verdicts =
        new Verdicts("import " + Trial.class.getName() + "; " + ScriptWriter.GRADES, Trial::new)
            .lookingFurther(7);
    verdicts.judge(
        Verdicts.PROGRAMS,
        "random programs",
        number ->
            "public static void m%d(Trial t) throws IOException { %s }"
                .formatted(number, new ScriptWriter(random).body()));
    // A checker that rejected everything would be sound too.
    assertThat(verdicts.accepted()).isGreaterThan(10 * verdicts.safeButRejected());
    assertThat(verdicts.accepted()).isGreaterThan(Verdicts.PROGRAMS / 10);
  }
}
