package dev.graded.processor.check;

import static com.google.common.truth.Truth.assertThat;
import static dev.graded.processor.check.Programs.checkAudit;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.graded.processor.GradedProcessor;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.annotation.processing.Processor;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The audit, which reads the whole compilation. */
class AuditTest {
  private static final String LIBRARY =
      """
      package lib;
      import java.io.*;
      public class Streams {
        public static Reader getText() throws IOException { return new FileReader(""); }
        public static Reader blank() { return new StringReader(""); }
        public static Reader buffered(Reader in) { return new BufferedReader(in); }
        public static void finish(Reader in) throws IOException { try (in) { in.read(); } }
        public static void closeLater(Reader in) throws IOException { in.read(); }
        public static void now(Runnable task) { task.run(); }
        public static void log(String line) { System.err.println(line); }
        private static Reader hidden() throws IOException { return getText(); }
        public static class Tally extends Writer {
          private final Writer out;
          public Tally(Writer out) { this.out = out; }
          public Tally reset() { return this; }
          public void finish() throws IOException { close(); }
          public void write(char[] text, int from, int count) {}
          public void flush() {}
          public void close() throws IOException { out.close(); }
        }
      }
      """;

  private static final String USER =
      """
      package app;
      import java.io.*;
      import lib.Streams;
      class User {
        void leaks() throws IOException { Streams.getText(); }
        void alsoLeaks() throws IOException { Streams.closeLater(new FileReader("")); }
        void fine() throws IOException { Streams.blank(); Streams.finish(Streams.buffered(Streams.getText())); }
        void alsoFine(Writer out) throws IOException { Writer w = new Streams.Tally(out); new Streams.Tally(new FileWriter("")).reset().finish(); }
      }
      """;

  private static JavaFileObject file(String name, String text) {
    return JavaFileObjects.forSourceString(name, text);
  }

  private static Compilation compile(
      List<Processor> processors, String words, List<JavaFileObject> files) {
    return Compiler.javac()
        .withProcessors(processors)
        .withOptions("-Xlint:all", "-Xmaxwarns", "100000", "-Xplugin:Graded " + words)
        .compile(files);
  }

  /** What javac itself said, or what we did. */
  private static List<String> said(Compilation compilation, boolean ours) {
    return compilation.diagnostics().stream()
        .filter(each -> each.getMessage(Locale.ROOT).contains("[graded]") == ours)
        .map(
            each ->
                (each.getSource() == null ? "" : each.getSource().getName())
                    + ":"
                    + each.getLineNumber()
                    + " "
                    + each.getKind()
                    + " "
                    + each.getMessage(Locale.ROOT))
        .sorted()
        .toList();
  }

  @Test
  void eachMethodsContractIsReadOffItsBody() {
    checkAudit("Inferred");
  }

  @Test
  void warningNeedsEvidenceThatSomethingStaysOpen() {
    checkAudit("Evidence");
  }

  @Test
  void closesViewsTasksAndLocksAreHeldToEachWayOut() {
    checkAudit("WaysOut");
  }

  @Test
  void aSecretIsFollowedThroughMethodsRecordsAndCollections() {
    checkAudit("SecretRoutes");
  }

  @Test
  void theAnnotationsOfOtherToolsMeanWhatTheyMeanThere() {
    checkAudit("OtherTools");
  }

  @Test
  void whatWasInferredIsWrittenAsContracts(@TempDir Path folder) throws IOException {
    Path lines = folder.resolve("new folder/inferred.txt");
    assertThat(
            said(
                compile(
                    List.of(), "audit inferred=" + lines, List.of(file("lib.Streams", LIBRARY))),
                true))
        .isEmpty();
    assertThat(Files.readAllLines(lines).stream().skip(1))
        .containsExactly(
            "lib.Streams blank() free",
            "lib.Streams buffered(wraps java.io.Reader)",
            "lib.Streams closeLater(looks java.io.Reader)",
            "lib.Streams finish(closes java.io.Reader)",
            "lib.Streams getText() new",
            "lib.Streams log(shows java.lang.String)",
            "lib.Streams now(once java.lang.Runnable)",
            "lib.Streams.Tally finish() settles",
            "lib.Streams.Tally new(wraps java.io.Writer)",
            "lib.Streams.Tally reset() alias")
        .inOrder();
  }

  @Test
  void theNextModuleGetsTheSameVerdictsFromThoseContracts(@TempDir Path folder) throws IOException {
    Path lines = folder.resolve("inferred.txt");
    Compilation together =
        compile(
            List.of(),
            "audit inferred=" + lines,
            List.of(file("lib.Streams", LIBRARY), file("app.User", USER)));
    Compilation apart =
        Compiler.javac()
            .withProcessors()
            .withOptions(
                "-cp", classPath(together, folder), "-Xplugin:Graded audit contracts=" + lines)
            .compile(file("app.User", USER));
    assertThat(said(together, true)).hasSize(2);
    assertThat(said(apart, true)).isEqualTo(said(together, true));
  }

  @Test
  void anObjectFromAJarMayBeAViewOrAThinWrapper(@TempDir Path folder) throws IOException {
    String library =
        """
        package lib;
        import java.io.*;
        public class Facade implements Closeable {
          public Facade(Object owner) {}
          public Reader getSource() { return Reader.nullReader(); }
          public void close() {}
        }
        """;
    Programs.check(
        """
        import lib.Facade;
        class User {
          void viewOfThis() { System.out.println(new Facade(this)); }
          void madeFromAName() { System.out.println(new Facade("")); } // error: the new Facade
          void closedThroughWhatItLends() throws IOException { Facade it = new Facade(""); it.getSource().close(); }
          void onlyReadThroughIt() throws IOException { Facade it = new Facade(""); it.getSource().read(); } // error: it is
        }
        """,
        "-cp",
        classPath(compile(List.of(), "off", List.of(file("lib.Facade", library))), folder),
        "-Xplugin:Graded audit");
  }

  /** The tests' own class path, after the classes of a compilation. */
  private static String classPath(Compilation compilation, Path folder) throws IOException {
    for (JavaFileObject each : compilation.generatedFiles()) {
      Path target = folder.resolve(each.getName().replace("/CLASS_OUTPUT/", ""));
      Files.createDirectories(target.getParent());
      try (InputStream in = each.openInputStream()) {
        Files.copy(in, target);
      }
    }
    return folder + File.pathSeparator + System.getProperty("java.class.path");
  }

  @Test
  void theOrderOfTheFilesDoesNotMatter() {
    List<JavaFileObject> files = new ArrayList<>();
    Random random = new Random(5);
    for (int i = 0; i < 40; i++) {
      String end = List.of("in.close();", "in.read();", "in.read();", "").get(random.nextInt(4));
      files.add(
          file(
              "C" + i,
              "import java.io.*; class C%d { static void f(Reader in, int n) throws IOException { if (n > 0) C%d.f(in, n); else { %s } }\n static Reader g(int n) throws IOException { return n > 0 ? C%d.g(n) : %s; }\n void use() throws IOException { f(g(1), 1); } }"
                  .formatted(
                      i,
                      random.nextInt(2) == 0 ? i : random.nextInt(40),
                      end,
                      random.nextInt(40),
                      random.nextInt(4) == 0 ? "new FileReader(\"\")" : "null")));
    }
    List<String> first = said(compile(List.of(), "audit", files), true);
    assertThat(first).isNotEmpty();
    Collections.shuffle(files, random);
    assertThat(said(compile(List.of(), "audit", files), true)).isEqualTo(first);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "m0(in, n);"})
  void aLongChainOrCycleOfCallsIsFollowedToItsEnd(String back) {
    String chain =
        IntStream.range(0, 3000)
            .mapToObj(
                i ->
                    "static void m%d(Reader in, int n) throws IOException { m%d(in, n); }"
                        .formatted(i, i + 1))
            .collect(Collectors.joining());
    for (String end : List.of("in.close();", "in.read();")) {
      String program =
          "class A { void use() throws IOException { m0(new FileReader(\"\"), 1); }\n"
              + chain
              + "static void m3000(Reader in, int n) throws IOException { if (n > 0) { "
              + back
              + " } else { "
              + end
              + " } } }";
      assertThat(said(Programs.compile(program, "-Xplugin:Graded audit"), true))
          .hasSize(end.contains("close") ? 0 : 1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class B { static java.io.Reader open() { return missing(); } }",
        "class B extends Missing { static java.io.Reader open() { Missing m = new Missing() { void f() { m.g(x -> x); } }; return null; } }",
        "class B { static java.io.Reader open() { int n = \"\"; for (var x : 1) { switch (x) { case Y -> break; } } } }",
        "class B { static java.io.Reader open() { } }",
        "class B extends B { static java.io.Reader open() { try (1) { } return open(1, open()); } }",
        "class B { static java.io.Reader open() { java.util.List raw = null; raw.add(1); return null; } } class B { }"
      })
  void codeWithErrorsGetsJustWhatJavacSaysOfIt(String broken) {
    JavaFileObject user = file("A", "class A { int f() { java.util.List raw = null; B.open(); } }");
    for (List<JavaFileObject> files :
        List.of(List.of(user, file("B", broken)), List.of(file("B", broken), user))) {
      Compilation audited = compile(List.of(), "audit", files);
      assertThat(said(audited, false)).isEqualTo(said(compile(List.of(), "off", files), false));
      assertThat(said(audited, true).toString()).doesNotContain("checker failed");
    }
  }

  @Test
  void generatedCodeIsReadAndTheClassFilesStayTheSame()
      throws ReflectiveOperationException, IOException {
    List<JavaFileObject> files =
        List.of(
            file(
                "A",
                "import java.io.*; class A { void f(B b, Row<String> r) throws IOException { @lombok.Cleanup Reader in = new FileReader(\"\"); b.getIn().read(); RowFunctor.map(r, x -> x);\n b.open(); } }"),
            file(
                "B",
                "import java.io.*; @lombok.Getter @lombok.RequiredArgsConstructor class B { private final Reader in; @lombok.SneakyThrows Reader open() { return new FileReader(\"\"); } }"),
            file("Row", "@dev.graded.Graded record Row<T>(T cell) {}"));
    Map<String, Map<String, String>> classes = new HashMap<>();
    for (String words : List.of("audit", "off")) {
      Processor lombok =
          Class.forName("lombok.launch.AnnotationProcessorHider$AnnotationProcessor")
              .asSubclass(Processor.class)
              .getConstructor()
              .newInstance();
      Compilation compilation = compile(List.of(lombok, new GradedProcessor()), words, files);
      assertThat(said(compilation, true).toString())
          .matches(
              words.equals("off")
                  ? "\\[]"
                  : "\\[A.java:2 WARNING "
                      + Pattern.quote("[graded] the result of B.open is never closed")
                      + "[^,]*]");
      for (JavaFileObject each : compilation.generatedFiles()) {
        try (InputStream in = each.openInputStream()) {
          classes
              .computeIfAbsent(words, key -> new TreeMap<>())
              .put(each.getName(), HexFormat.of().formatHex(in.readAllBytes()));
        }
      }
    }
    assertThat(classes.get("audit")).isEqualTo(classes.get("off"));
  }

  @Test
  void aClassThatTheClassPathLacksIsJavacsToReport(@TempDir Path folder) throws IOException {
    Compilation library =
        compile(
            List.of(),
            "off",
            List.of(
                file("Gone", "public class Gone {}"),
                file(
                    "Lib",
                    "public class Lib implements AutoCloseable { public Gone gone; public Gone other(Gone g) { return g; } public void close() {} }")));
    try (InputStream in =
        library.generatedFiles().stream()
            .filter(each -> each.getName().endsWith("Lib.class"))
            .findFirst()
            .orElseThrow()
            .openInputStream()) {
      Files.copy(in, folder.resolve("Lib.class"));
    }
    Compilation audited =
        Compiler.javac()
            .withProcessors()
            .withOptions("-cp", folder.toString(), "-Xplugin:Graded audit")
            .compile(
                file(
                    "A",
                    "class A extends Lib { void f() { new Lib().close(); new A().close(); } }"));
    assertThat(audited.diagnostics()).isEmpty();
  }
}
