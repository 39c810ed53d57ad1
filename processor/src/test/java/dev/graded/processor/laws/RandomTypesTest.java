package dev.graded.processor.laws;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.runtime.Iterative;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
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
  private static final int SHALLOW_VALUES = 6;

  /** Each is beyond the depth at which generated code leaves the call stack. */
  private static final List<Integer> DEPTHS = List.of(150, 200, 300, 1_100);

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
    Calls.onStack(Calls.LARGE_STACK, () -> checkBatch(new Random(batch)))
        .forEach(Statistics::collect);
    Statistics.coverage(coverage -> EXPECTED.forEach(law -> coverage.check(law).count(n -> n > 0)));
  }

  private static List<String> checkBatch(Random random) {
    List<List<Family>> packages = new ArrayList<>();
    Map<String, String> sources = new LinkedHashMap<>();
    int left = TYPES_IN_A_BATCH;
    while (left > 0) {
      int count = Math.min(1 + random.nextInt(4), left);
      left -= count;
      List<Family> families = Grammar.draw(random, "p" + packages.size(), count);
      packages.add(families);
      sources.putAll(FamilySource.of(families));
    }
    Compiled compiled = new Compiled(sources);
    List<String> checked = new ArrayList<>();
    for (List<Family> families : packages) {
      for (Family family : families) {
        try {
          if (Family.Placement.DERIVED.contains(family.head().placement())) {
            checkFamily(family, families, compiled, random, checked::add);
          }
        } catch (AssertionError | RuntimeException | StackOverflowError failure) {
          throw new AssertionError(
              family.head().qualifiedName()
                  + " in\n"
                  + String.join("", FamilySource.of(families).values()),
              failure);
        }
      }
    }
    return checked;
  }

  private static void checkFamily(
      Family family,
      List<Family> families,
      Compiled compiled,
      Random random,
      Consumer<String> checked) {
    Generated code = Generated.of(family, compiled);
    Terms terms = new Terms(families, compiled, random);
    Grades grades = new Grades(random);
    BiConsumer<Generated, Term> laws =
        (generated, value) -> {
          new DistributionLaws(generated, value, grades, compiled).check(checked);
          new StructureLaws(generated, value, terms.dropped).check(checked);
          if (family.elements() > 0) {
            new ElementLaws(generated, value, grades).check(checked);
          }
        };

    checked.accept("type");
    Derivability derivability = new Derivability(code, families);
    derivability.nothingIsLeftOutWithoutACause();
    for (int i = 0; i < SHALLOW_VALUES; i++) {
      Term value = terms.shallow(family);
      derivability.nothingIsDerivedThroughAnObstacle(value);
      laws.accept(code, value);
      if (code.has("push")) {
        boolean unseen = new DistributionLaws(code, value, grades, compiled).pushesUnseen();
        derivability.pushAsksForOneUseJustWhereItShowsSomething(value, unseen);
        checked.accept(unseen ? "push with no use" : "push refused");
      }
    }
    if (terms.hasDeepValues(family)) {
      int depth = DEPTHS.get(random.nextInt(DEPTHS.size()));
      Term value = terms.deep(family, depth);
      assertThat(Equations.shape(value).depth())
          .isAtLeast(Math.max(depth, Iterative.MAX_DEPTH + 1));
      laws.accept(code.onSmallStack(), value);
      checked.accept(depth > 1_000 ? "value over 1,000 deep" : "deep value");
      for (int i = 0; i < SHALLOW_VALUES; i++) {
        terms.lasso(family).ifPresent(lasso -> lasso.check(code.onSmallStack(), checked));
      }
    }
  }
}
