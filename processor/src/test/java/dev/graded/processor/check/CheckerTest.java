package dev.graded.processor.check;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.graded.processor.message.Misuse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

/** In the programs, a line that ends in {@code // error: words} must be rejected, and no other. */
class CheckerTest {
  private static final String IMPORTS =
      "import dev.graded.*; import dev.graded.grade.*; import java.util.*; import java.util.function.*; import java.io.*; ";
  private static final String MARK = "// error: ";
  private static final String FORGETFUL = "class A { void f(Box<Once, String> t) {} }";

  private static Compilation compile(String program, String... options) {
    return Compiler.javac()
        .withProcessors()
        .withOptions(List.of(options))
        .compile(JavaFileObjects.forSourceString("Program", IMPORTS + program));
  }

  private static Map<Long, String> errors(String program) {
    Map<Long, String> errors = new TreeMap<>();
    compile(program, "-Xmaxerrs", "100000")
        .errors()
        .forEach(
            error ->
                errors.merge(error.getLineNumber(), error.getMessage(Locale.ROOT), String::concat));
    return errors;
  }

  private static void check(String program) {
    Map<Long, String> errors = errors(program);
    List<String> faults = new ArrayList<>();
    long number = 0;
    for (String line : program.lines().toList()) {
      String said = errors.remove(++number);
      int mark = line.indexOf(MARK);
      if (mark < 0
          ? said != null
          : said == null || !said.contains(line.substring(mark + MARK.length()))) {
        faults.add(line + "\n    got: " + said + "\n");
      }
    }
    assertThat(faults).isEmpty();
    assertThat(errors).isEmpty();
  }

  private static void checkFile(String name) throws IOException {
    try (var in = CheckerTest.class.getResourceAsStream(name + ".java.txt")) {
      check(new String(in.readAllBytes(), UTF_8));
    }
  }

  @Test
  void usesAddUpAlongEveryKindOfStatement() throws IOException {
    checkFile("Statements");
  }

  @Test
  void boxesKeepToTheirGradesAndRequirements() throws IOException {
    checkFile("Grades");
  }

  @Test
  void resourcesAreClosedOnceWholeOrPartByPart() throws IOException {
    checkFile("Resources");
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void patternsAndGuardsTakeValuesApart() throws IOException {
    checkFile("Patterns");
  }

  @Test
  void aThousandBranchesAreCountedExactly() {
    String method = "(Box<Thousand, String> t, boolean f) {" + "if (f) t.get();".repeat(1000);
    check(
        "@Uses(max = 1000) interface Thousand {} class A { void fits"
            + method
            + "}\nvoid over"
            + method
            + "t.get(); }} // error: 1001 times");
  }

  @Test
  void fiftyNestedLoopsReachAFixedPoint() {
    check(
        "class A { void f(Box<AtMostOnce, String> t, boolean f) {"
            + "while (f) ".repeat(50)
            + "t.get(); }} // error: any number");
  }

  @Test
  void anAbsurdlyLongRequirementIsRefused() {
    check(
        "class A { @Requires(\"" + "(".repeat(20_000) + "\") void f() {} } // error: longer than");
  }

  @Test
  void warnMakesErrorsWarnings() {
    Compilation compilation = compile(FORGETFUL, "-Xplugin:Graded warn");
    assertThat(compilation.errors()).isEmpty();
    assertThat(compilation.warnings()).hasSize(1);
  }

  @Test
  void offSilencesTheChecker() {
    assertThat(compile(FORGETFUL).errors()).hasSize(1);
    assertThat(compile(FORGETFUL, "-Xplugin:Graded off").diagnostics()).isEmpty();
  }

  @Test
  void erroneousCodeGetsOnlyTheErrorsOfJavac() {
    String said =
        String.join(
            "",
            errors(
                    "class A extends Gone { void f(Box<Once, String> t, Box<Lost, String> u) { missing(t); t.get(1); break; } }")
                .values());
    assertThat(said).contains("cannot find symbol");
    assertThat(said).doesNotContain("[graded]");
  }

  @Test
  void theManualsExamplesBehaveAsShown() throws IOException {
    String examples =
        Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../docs/checker.md")))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    assertThat(examples).contains(MARK);
    check(examples);
  }

  @Test
  void theManualListsEveryMessage() throws IOException {
    String page = Files.readString(Path.of("../docs/checker-errors.md"));
    for (Misuse misuse : Misuse.values()) {
      assertThat(page).contains("`" + misuse.name() + "`");
    }
  }

  @Test
  void randomRequirementsParseOrAreRefusedWithAReason() {
    List<String> tokens =
        List.of(
            "R",
            "1",
            "0",
            "..",
            "+",
            "*",
            "<=",
            "<=",
            "(",
            ")",
            " ",
            "-",
            "9223372036854775807",
            "é");
    Random random = new Random(1);
    int parsed = 0;
    for (int i = 0; i < 50_000; i++) {
      String text =
          random
              .ints(random.nextInt(8), 0, tokens.size())
              .mapToObj(tokens::get)
              .collect(Collectors.joining());
      try {
        new RequirementParser(text, Term.Unknown::new).parse();
        assertThat(text).contains("<=");
        parsed++;
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal).hasMessageThat().containsMatch("expected|not a count|min <= max");
      }
    }
    assertThat(parsed).isGreaterThan(0);
  }
}
