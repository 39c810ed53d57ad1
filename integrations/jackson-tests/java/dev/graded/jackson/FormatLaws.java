package dev.graded.jackson;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.truth.StandardSubjectBuilder;
import dev.graded.jackson.Mappers.Format;
import dev.graded.jackson.Mappers.Mapper;
import dev.graded.laws.Twin;
import dev.graded.laws.Twins;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares two runs on random types: with and without the module, and with and without boxes. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class FormatLaws {
  private static final Pattern SECRET = Pattern.compile("hunter|7777");
  private static final Pattern VALUE = Pattern.compile("(hunter|open|7777|5555)\\d+");
  private static final List<String> JUNK = List.of("@", "<", "\\", "\1", "\377", "\t");

  private final Mappers mappers;
  private final List<Shape> shapes = new ArrayList<>();
  private final Map<String, Integer> counts = new TreeMap<>();
  private URLClassLoader loader;

  private record Version(Method maker) {
    Type type() {
      return maker.getGenericReturnType();
    }

    Outcome write(Mapper mapper, boolean cleared) {
      return Outcome.of(() -> mapper.write(maker.invoke(null), type(), cleared));
    }

    Outcome read(Mapper mapper, String document) {
      return Outcome.of(() -> Outline.of(mapper.read(document, type())));
    }
  }

  private record Shape(int seed, Twin source, Version boxed, Version plain) {
    StandardSubjectBuilder expect(String document) {
      return assertWithMessage("shape %s:\n%s\ndocument: %s", seed, source.boxed(), document);
    }
  }

  /** A result, or the log of an exception. */
  private record Outcome(boolean failed, String text) {
    static Outcome of(Callable<String> run) {
      try {
        return new Outcome(false, run.call());
      } catch (Exception failure) {
        return new Outcome(true, Twins.logOf(failure).replaceAll("@\\p{XDigit}{5,8}\\b", ""));
      }
    }

    /** XML can lose its way in a map of lists, and take a key for a property's name. */
    String withoutUnknownName() {
      Matcher unknown = Pattern.compile("Unrecognized \\w+ (\"\\w+\")").matcher(text);
      return unknown.find() ? text.replace(unknown.group(1), "") : text;
    }

    boolean isConcealed() {
      return failed && text.contains("since it may be a secret");
    }

    /** The class of the exception, where it was, and its first words, which name no type. */
    String gist() {
      return text.lines()
              .findFirst()
              .orElseThrow()
              .replaceAll("(Cannot |[`(]| (boxed|plain)\\.).*", "")
          + Pattern.compile("line: -?\\d+, column: -?\\d+")
              .matcher(text)
              .results()
              .map(MatchResult::group)
              .toList();
    }
  }

  /** {@code besideSecrets} says that the document is well formed, and no secret is touched. */
  private record Damaged(String document, boolean besideSecrets) {}

  protected FormatLaws(Mappers mappers) {
    this.mappers = mappers;
  }

  @BeforeAll
  void drawShapes(@TempDir Path folder) throws IOException, ReflectiveOperationException {
    List<Twin> sources = IntStream.range(0, 10 * Twins.SCALE).mapToObj(RandomShapes::draw).toList();
    Twins.compile(folder, RandomShapes.imports(mappers.basePackage()), sources);
    loader = Twins.loader(folder, getClass().getClassLoader());
    for (int i = 0; i < sources.size(); i++) {
      shapes.add(new Shape(i, sources.get(i), version("boxed", i), version("plain", i)));
    }
  }

  private Version version(String name, int seed) throws ReflectiveOperationException {
    Method maker = loader.loadClass(name + ".Shape" + seed).getDeclaredMethod("value");
    maker.setAccessible(true);
    return new Version(maker);
  }

  @AfterAll
  void report() throws IOException {
    loader.close();
    if (Twins.SCALE > 1) {
      System.out.println(shapes.size() + " shapes: " + counts);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theModuleChangesNothingForATypeWithNoBox(Format format) {
    Mapper with = mappers.of(format, true);
    Mapper without = mappers.of(format, false);
    for (Shape shape : shapes) {
      Outcome written = shape.plain.write(without, false);
      shape.expect("none").that(shape.plain.write(with, false)).isEqualTo(written);
      for (Damaged each : variantsOf(written, shape, format)) {
        shape
            .expect(each.document)
            .that(shape.plain.read(with, each.document))
            .isEqualTo(shape.plain.read(without, each.document));
        count("read with and without the module");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aTypeIsWrittenAndReadAsItWouldBeWithNoBox(Format format) {
    Mapper with = mappers.of(format, true);
    Mapper without = mappers.of(format, false);
    int whole = 0;
    for (Shape shape : shapes) {
      Outcome written = shape.plain.write(without, false);
      Outcome cleared = shape.boxed.write(with, true);
      if (!written.failed) {
        shape.expect("none").that(cleared).isEqualTo(written);
        whole += shape.plain.read(without, written.text).failed ? 0 : 1;
      }
      for (Damaged each : variantsOf(written, shape, format)) {
        Outcome expected = shape.plain.read(without, each.document);
        Outcome actual = shape.boxed.read(with, each.document);
        if (!expected.failed || !actual.failed) {
          shape.expect(each.document).that(actual).isEqualTo(expected);
          count("read alike");
        } else if (actual.isConcealed() && !(each.besideSecrets && readsWhole(shape, without))) {
          count("refused with a message of ours");
        } else {
          shape.expect(each.document + actual).that(actual.gist()).isEqualTo(expected.gist());
          count("refused alike");
        }
      }
    }
    // XML cannot read back all that it writes, with or without boxes.
    assertThat(whole).isAtLeast(shapes.size() / 3);
  }

  private static boolean readsWhole(Shape shape, Mapper mapper) {
    return !shape.plain.read(mapper, shape.plain.write(mapper, false).text).failed;
  }

  @ParameterizedTest
  @EnumSource
  void noFailedReadShowsASecret(Format format) {
    Mapper with = mappers.of(format, true);
    Mapper without = mappers.of(format, false);
    int guarded = 0;
    for (Shape shape : shapes) {
      for (Damaged each : variantsOf(shape.boxed.write(with, true), shape, format)) {
        if (failsBeforeAnyModule(with, each.document)) {
          count("refused at the first token");
          continue;
        }
        Outcome quoting =
            Outcome.of(
                () -> Outline.of(with.readQuotingTheSource(each.document, shape.boxed.type())));
        for (Outcome outcome : List.of(quoting, shape.boxed.read(with, each.document))) {
          if (outcome.failed) {
            shape
                .expect(each.document)
                .that(outcome.withoutUnknownName())
                .doesNotContainMatch(SECRET);
          }
        }
        Outcome bare = shape.plain.read(without, each.document);
        if (bare.failed && SECRET.matcher(bare.text).find()) {
          guarded++;
          count("secrets that Jackson alone would quote");
        }
      }
    }
    assertThat(guarded).isGreaterThan(0);
  }

  private static boolean failsBeforeAnyModule(Mapper mapper, String document) {
    try {
      mapper.start(document);
      return false;
    } catch (IOException | RuntimeException malformed) {
      return true;
    }
  }

  @ParameterizedTest
  @EnumSource
  void withNoClearanceNoSecretIsWrittenAndThePlaceholderIsNotReadBack(Format format) {
    Mapper with = mappers.of(format, true);
    int refused = 0;
    for (Shape shape : shapes) {
      Outcome written = shape.boxed.write(with, false);
      shape.expect("none").that(written.text).doesNotContainMatch("hunter|7777|Box\\[");
      if (!written.failed && written.text.contains("[redacted]")) {
        Outcome read = shape.boxed.read(with, written.text);
        if (read.failed) {
          refused++;
          count("redacted documents refused");
        } else {
          shape.expect(written.text).that(read.text).doesNotContain("[redacted]");
        }
      }
    }
    assertThat(refused).isAtLeast(shapes.size() / 2);
  }

  /** The document itself, then copies with a wrong value, a stray character or an early end. */
  private static List<Damaged> variantsOf(Outcome written, Shape shape, Format format) {
    if (written.failed) {
      return List.of();
    }
    String whole = written.text;
    List<Damaged> variants = new ArrayList<>(List.of(new Damaged(whole, false)));
    List<MatchResult> values = VALUE.matcher(whole).results().toList();
    Random random = new Random(shape.seed);
    for (int i = 0; i < 4 && !values.isEmpty(); i++) {
      MatchResult value = values.get(random.nextInt(values.size()));
      String head = whole.substring(0, value.start());
      String tail = whole.substring(value.end());
      String junk = JUNK.get(random.nextInt(JUNK.size()));
      variants.add(new Damaged(head + value.group(), false));
      if (format == Format.CBOR) {
        // One byte more would shift all that follows into other values, so one is overwritten.
        String rest = value.group().substring(1) + tail;
        variants.add(new Damaged(head + "\377" + rest, false));
        variants.add(new Damaged(head.replaceFirst("(?s).\\z", "|") + value.group() + tail, false));
        continue;
      }
      variants.add(new Damaged(head + junk + value.group() + tail, false));
      // An escaped quote would make what follows a part of this value, which may be quoted.
      variants.add(new Damaged(head + value.group() + junk.replace("\\", "\\q") + tail, false));
      if (Character.isDigit(value.group().charAt(0))) {
        boolean open = value.group().startsWith("5555");
        variants.add(new Damaged(head + value.group() + "000000000" + tail, open));
        variants.add(new Damaged(head + value.group() + "x" + tail, false));
      } else if (head.endsWith("\"")) {
        variants.add(new Damaged(head.replaceFirst("\"\\z", "") + value.group() + tail, false));
      }
    }
    return variants;
  }

  private void count(String what) {
    counts.merge(what, 1, Integer::sum);
  }
}
