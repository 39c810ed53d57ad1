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

/** Some packages of random families, and the laws that their generated code must obey. */
record Batch(List<List<Family>> packages) {
  private static final int SHALLOW_VALUES = 6;

  /** Each is beyond the depth at which generated code leaves the call stack. */
  private static final List<Integer> DEPTHS = List.of(150, 200, 300, 1_100);

  /** Draws packages with {@code types} families in all that get every combinator. */
  static Batch draw(Random random, int types) {
    List<List<Family>> packages = new ArrayList<>();
    int left = types;
    while (left > 0) {
      int count = Math.min(1 + random.nextInt(4), left);
      left -= count;
      packages.add(Grammar.draw(random, "p" + packages.size(), count));
    }
    return new Batch(packages);
  }

  Map<String, String> sources() {
    Map<String, String> sources = new LinkedHashMap<>();
    packages.forEach(families -> sources.putAll(FamilySource.of(families)));
    return sources;
  }

  static List<Family> derived(List<Family> families) {
    return families.stream()
        .filter(each -> Family.Placement.DERIVED.contains(each.head().placement()))
        .toList();
  }

  /** Gives the name of each law, as often as it was checked. */
  List<String> check(Compiled compiled, Random random) {
    return Calls.onStack(
        Calls.LARGE_STACK,
        () -> {
          List<String> checked = new ArrayList<>();
          for (List<Family> families : packages) {
            for (Family family : derived(families)) {
              try {
                checkFamily(family, families, compiled, random, checked::add);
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
        });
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
      for (Type.Container listed : Type.Container.LISTED) {
        if (code.has("push")
            && value.contains(
                term ->
                    term instanceof Term.Items items
                        && items.container() == listed
                        && items.contains(Term.Element.class::isInstance))) {
          checked.accept("elements in " + listed);
        }
      }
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
