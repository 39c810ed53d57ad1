package dev.graded.validation;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.Box;
import dev.graded.grade.Secret;
import dev.graded.laws.Twin;
import dev.graded.laws.Twins;
import jakarta.validation.Validation;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares two runs on random types: with and without our artifact, and with and without boxes. */
class ValidationLawTest {
  /**
   * Hibernate Validator 9 warns of each {@code @Valid} on a container. Held, or it is forgotten.
   */
  private static final Logger LOG = Logger.getLogger("org.hibernate.validator");

  private static final List<Twin> SOURCES =
      IntStream.range(0, 6 * Twins.SCALE).mapToObj(RandomBeans::draw).toList();

  private static URLClassLoader bare;
  private static List<Map<String, List<String>>> boxed;
  private static List<Map<String, List<String>>> plain;
  private static List<Map<String, List<String>>> withoutUs;

  @BeforeAll
  static void validateEachShape(@TempDir Path folder)
      throws IOException, ReflectiveOperationException {
    Twins.compile(folder, RandomBeans.IMPORTS, SOURCES);
    LOG.setLevel(Level.SEVERE);
    ClassLoader usual = Runs.class.getClassLoader();
    boxed = run(folder, "boxed", usual);
    plain = run(folder, "plain", usual);
    bare = withoutOurArtifact();
    assertThrows(ClassNotFoundException.class, () -> bare.loadClass(Extractors.class.getName()));
    withoutUs = run(folder, "plain", bare);
    LOG.setLevel(null);
  }

  private static URLClassLoader withoutOurArtifact() throws IOException {
    List<Path> others =
        Validating.classPath().stream()
            .filter(entry -> !Files.exists(entry.resolve("dev/graded/validation/Extractors.class")))
            .toList();
    return Validating.loader(others, ClassLoader.getPlatformClassLoader());
  }

  private static List<Map<String, List<String>>> run(
      Path folder, String version, ClassLoader parent)
      throws IOException, ReflectiveOperationException {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = Twins.loader(folder, parent)) {
      Thread.currentThread().setContextClassLoader(loader);
      @SuppressWarnings("unchecked") // It is a Runs, perhaps of another loader.
      var runs =
          (Function<Class<?>, Map<String, List<String>>>)
              loader.loadClass(Runs.class.getName()).getConstructor().newInstance();
      List<Map<String, List<String>>> results = new ArrayList<>();
      for (int i = 0; i < SOURCES.size(); i++) {
        results.add(runs.apply(loader.loadClass(version + ".Shape" + i)));
      }
      return results;
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void ourArtifactChangesNothingForATypeWithNoBox() {
    for (int i = 0; i < SOURCES.size(); i++) {
      assertWithMessage("shape %s:\n%s", i, SOURCES.get(i).plain())
          .that(plain.get(i))
          .isEqualTo(withoutUs.get(i));
    }
  }

  /** Validates a box as a bean. */
  public static final class Probe implements IntSupplier {
    @Override
    public int getAsInt() {
      Object invalid = new Own.Named() {};
      return Validation.buildDefaultValidatorFactory()
          .getValidator()
          .validate(Box.of(Secret.class, invalid))
          .size();
    }
  }

  @Test
  void withoutOurArtifactAValidatorFindsNothingInABox() throws ReflectiveOperationException {
    assertThat(new Probe().getAsInt()).isEqualTo(1);
    assertThat(Validating.run(bare, Probe.class)).isEqualTo(0);
  }

  @AfterAll
  static void closeTheLoader() throws IOException {
    bare.close();
  }

  @Test
  void theViolationsAreThoseOfTheSameTypeWithNoBox() {
    int runs = 0;
    int violations = 0;
    for (int i = 0; i < SOURCES.size(); i++) {
      for (String run : withoutUs.get(i).keySet()) {
        List<String> expected = withoutValues(withoutUs.get(i).get(run));
        assertThat(expected.toString()).doesNotContain("throws ");
        assertWithMessage("shape %s, %s:\n%s", i, run, SOURCES.get(i).boxed())
            .that(withoutValues(boxed.get(i).get(run)))
            .containsExactlyElementsIn(expected);
        runs++;
        violations += expected.size();
      }
    }
    assertThat(violations).isGreaterThan(runs);
    if (Twins.SCALE > 1) {
      System.out.printf("%d shapes, %d runs, %d violations%n", SOURCES.size(), runs, violations);
    }
  }

  @Test
  void noPartOfAViolationShowsASecret() {
    assertThat(withoutUs.toString()).containsMatch("hunter|7777");
    for (int i = 0; i < SOURCES.size(); i++) {
      assertWithMessage("shape %s:\n%s", i, SOURCES.get(i).boxed())
          .that(boxed.get(i).toString())
          .doesNotContainMatch("hunter|7777");
    }
  }

  /** A key within a secret is left out of the path. */
  private static List<String> withoutValues(List<String> violations) {
    return violations.stream()
        .map(each -> each.replaceAll("(?s)" + Runs.VALUES + ".*|hunter\\d+", ""))
        .toList();
  }
}
