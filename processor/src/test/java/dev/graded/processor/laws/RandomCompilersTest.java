package dev.graded.processor.laws;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.graded.processor.Compilers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedSourceVersion;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Takes random declarations through javac and two releases of ECJ, from source and from class
 * files.
 */
class RandomCompilersTest {
  private static final int TYPES_IN_A_BATCH = 20;

  /** The packages that derive, by an {@code Include}, for the types of another. */
  private static final String OUTSIDE = "outside";

  @TempDir Path folder;

  /** The number of a batch is its seed. */
  static IntStream batches() {
    return IntStream.rangeClosed(1, Integer.getInteger("graded.scale", 1));
  }

  @ParameterizedTest
  @MethodSource("batches")
  void everyCompilerGivesTheSameCodeAndTheLawsHoldOnItsClasses(int seed) throws Exception {
    Random random = new Random(seed);
    Batch batch = Batch.draw(random, TYPES_IN_A_BATCH);
    for (int tries = 1; !ecjTakes(batch); tries++) {
      assertThat(tries).isLessThan(10);
      batch = Batch.draw(random, TYPES_IN_A_BATCH);
    }
    Map<String, String> includes = includes(batch);
    Map<String, String> sources = batch.sources();
    sources.putAll(includes);
    Map<Compilers, Path> classes = new HashMap<>();
    Map<String, String> expected = new TreeMap<>();
    for (Compilers compiler : Compilers.values()) {
      Compilers.Result result = compiler.compile(folder, sources, List.of(), "-nowarn").checked();
      if (compiler == Compilers.JAVAC) {
        expected.putAll(result.sources());
      } else {
        same(compiler + " on sources", result.sources(), expected);
        assertThat(batch.check(new Compiled(result.out()), new Random(seed)))
            .contains("inverse laws");
      }
      MoreFiles.deleteRecursively(
          result.out().resolve(OUTSIDE), RecursiveDeleteOption.ALLOW_INSECURE);
      classes.put(compiler, result.out());
    }
    expected.keySet().removeIf(path -> !path.startsWith(OUTSIDE));
    List<Compilers> writers = new ArrayList<>(List.of(Compilers.values()));
    Collections.rotate(writers, seed);
    for (Compilers compiler : Compilers.values()) {
      Compilers writer = writers.remove(0);
      same(
          compiler + " on the classes of " + writer,
          compiler
              .compile(folder, includes, List.of(classes.get(writer)), "-proc:only")
              .checked()
              .sources(),
          expected);
    }
  }

  /** A processor that does nothing. */
  @SupportedAnnotationTypes("*")
  @SupportedSourceVersion(SourceVersion.RELEASE_17)
  public static final class Idle extends AbstractProcessor {
    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      return false;
    }
  }

  /**
   * Beside any processor, ECJ 3.40.0 rejects some recursive records whose type parameter is
   * annotated.
   */
  private boolean ecjTakes(Batch batch) throws Exception {
    return Compilers.OLD_ECJ
        .compile(folder, batch.sources(), List.of(), "-processor", Idle.class.getName())
        .succeeded();
  }

  private static Map<String, String> includes(Batch batch) {
    Map<String, String> includes = new LinkedHashMap<>();
    for (List<Family> families : batch.packages()) {
      String name = OUTSIDE + "." + families.get(0).head().packageName();
      String all =
          Batch.derived(families).stream()
              .map(FamilySource::include)
              .collect(Collectors.joining(" "));
      includes.put(name + ".All", "package %s; %s class All {}".formatted(name, all));
    }
    return includes;
  }

  private static void same(String run, Map<String, String> actual, Map<String, String> expected) {
    assertThat(expected.size()).isAtLeast(TYPES_IN_A_BATCH);
    assertWithMessage(run).that(actual.keySet()).isEqualTo(expected.keySet());
    expected.forEach(
        (path, text) ->
            assertWithMessage("%s, in %s", run, path)
                .that(code(actual.get(path)))
                .isEqualTo(code(text)));
  }

  /**
   * Each compiler has warnings of its own to suppress, and hides some type annotations: javac 17
   * all of those in a class file. They move line breaks, and change the fingerprint.
   */
  private static String code(String text) {
    return text.replaceAll(
            "(?m)^(@|import )(java.lang.)?SuppressWarnings[(;].*|import .*Marker;|@Marker|Generated\\(\".*|\\s",
            "")
        // ECJ 3.46.100 reads "? extends Object" as "?", so Object is named in fewer places.
        .replaceAll("import(java.lang|p\\d+).Object;|(java.lang|p\\d+)[.](?=Object)", "")
        .replace("?extendsObject>", "?>")
        .replace("?extendsObject,", "?,");
  }
}
