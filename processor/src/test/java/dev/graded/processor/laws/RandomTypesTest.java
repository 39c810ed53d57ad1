package dev.graded.processor.laws;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** Compiles random declarations and checks their generated code against {@link Equations}. */
class RandomTypesTest {
  private static final int BATCHES = 3 * Integer.getInteger("graded.scale", 1);
  private static final int TYPES_IN_A_BATCH = 50;

  /** A change to the grammar must not leave any of these untested. */
  private static final List<String> EXPECTED =
      List.of(
          "deep value",
          "value over 1,000 deep",
          "cyclic value",
          "inverse laws",
          "inverse laws on a twin",
          "functor laws",
          "push is natural and preserves extract and disject",
          "pull is natural and preserves extract and disject",
          "push beside or through a function",
          "push with no use",
          "pullMeet gives the meet",
          "pull finds no meet",
          "a constructor throws in a pull",
          "copyShape is the map to unit",
          "a constructor is a class",
          "drop closes resources");

  /** The number of a batch is its seed. */
  @Provide
  Arbitrary<Integer> batches() {
    return Arbitraries.integers().between(1, BATCHES);
  }

  @Property(generation = GenerationMode.EXHAUSTIVE, shrinking = ShrinkingMode.OFF)
  void generatedCodeObeysThePapersEquations(@ForAll("batches") int batch) {
    Random random = new Random(batch);
    Batch types = Batch.draw(random, TYPES_IN_A_BATCH);
    types.check(new Compiled(types.sources()), random).forEach(Statistics::collect);

    Statistics.coverage(
        coverage ->
            Stream.concat(
                    EXPECTED.stream(),
                    Type.Container.LISTED.stream().map(each -> "elements in " + each))
                .forEach(law -> coverage.check(law).count(n -> n > 0)));
  }
}
