package dev.graded.processor.check;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;

/** Compiles test programs. A line that ends in {@code // error: words} must fail, and no other. */
public final class Programs {
  static final String IMPORTS =
      "import dev.graded.*; import dev.graded.grade.*; import java.util.*; import java.util.function.*; import java.io.*; ";
  private static final String MARK = "// error: ";

  private Programs() {}

  public static Compilation compile(String program, String... options) {
    return compile(List.of(), program, options);
  }

  private static Compilation compile(
      List<Processor> processors, String program, String... options) {
    return Compiler.javac()
        .withProcessors(processors)
        .withOptions(List.of(options))
        .compile(JavaFileObjects.forSourceString("Program", IMPORTS + program));
  }

  public static Map<Long, String> byLine(List<? extends Diagnostic<?>> diagnostics) {
    Map<Long, String> lines = new TreeMap<>();
    for (Diagnostic<?> each : diagnostics) {
      lines.merge(each.getLineNumber(), each.getMessage(Locale.ROOT), String::concat);
    }
    return lines;
  }

  static void check(String program, String... options) {
    check(List.of(), program, options);
  }

  private static void check(List<Processor> processors, String program, String... options) {
    String[] all =
        Stream.concat(Stream.of("-Xmaxerrs", "100000"), Stream.of(options)).toArray(String[]::new);
    Compilation compilation = compile(processors, program, all);
    Map<Long, String> errors = byLine(compilation.errors());
    if (String.join(" ", options).contains("Graded audit")) {
      assertThat(errors).isEmpty();
      errors =
          byLine(
              compilation.warnings().stream()
                  .filter(each -> each.getMessage(Locale.ROOT).contains("[graded]"))
                  .toList());
    }
    List<String> faults = new ArrayList<>();
    long number = 0;
    for (String line : program.lines().toList()) {
      String said = errors.remove(++number);
      int mark = line.indexOf(MARK);
      if (mark < 0
          ? said != null
          : said == null || !said.contains(line.substring(mark + MARK.length()))) {
        faults.add(line.substring(Math.max(0, line.length() - 300)) + "\n  got: " + said + "\n");
      }
    }
    assertThat(faults).isEmpty();
    assertThat(errors).isEmpty();
  }

  /** The same for the audit, whose warnings stand for the errors. */
  public static void checkAudit(String name, String... options) {
    check(
        List.of(),
        read(name),
        Stream.concat(
                Stream.of("-Xplugin:Graded audit", "-Xmaxwarns", "100000"), Stream.of(options))
            .toArray(String[]::new));
  }

  static void checkFile(String name, Processor... processors) {
    check(List.of(processors), read(name));
  }

  private static String read(String name) {
    try (var in = Programs.class.getResourceAsStream(name + ".java.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
