package dev.graded.processor.check;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a message says, word for word. */
class WordingTest {
  private static final String TYPES =
      """
      class Own implements AutoCloseable { public void close() {} } interface Depot { Own lease(); void load(InputStream in); }
      @Strict class A { Depot depot; static void keep(List<Reader> all, Reader r) {}
      """;

  private static String said(String method, String... options) {
    return String.join(
            "|", Programs.byLine(Programs.compile(TYPES + method + "}", options).errors()).values())
        .replace("[graded] ", "")
        .replaceAll("\n +", "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Reader in = new FileReader(""); in.read(); return in;            | in is not closed if line 3 throws IOException. It is returned, so close it in a catch block and throw again.
      Reader in = new FileReader(""); in.read(); all.add(in); return 1; | in is not closed if line 3 throws IOException. It is passed on later, so close it in a catch block and throw again.
      Reader in = new FileReader(""); in.read(); in.close(); return 1; | in is not closed if line 3 throws IOException. Declare it in a try-with-resources.
      Reader in = new FileReader(""); if (b) return 1; return in;      | in is not closed when line 3 leaves its scope. Close it on each path that does not return it.
      Reader in = new FileReader(""); return in.hashCode();            | in is never closed. Declare it in a try-with-resources.
      Reader in = new FileReader(""); in = null; return 1;             | in is not closed before it is overwritten. Close it first.
      Reader in = new FileReader(""); in.close(); return in.read();    | in may already be closed here, as Reader.close on line 3 closes it. Close it once, when all work with it is done.
      """)
  void aResourceWithNoAnnotationIsSpokenOfPlainly(String body, String message) {
    assertThat(said("Object f(boolean b, List<Reader> all) throws IOException { " + body + " }"))
        .isEqualTo(message);
  }

  @Test
  void aGuessComesWithTheLineThatOverrulesIt(@TempDir Path folder) throws IOException {
    for (String method :
        List.of(
            "void f() { depot.lease(); }",
            "void f() throws IOException { depot.load(new FileInputStream(\"\")); }",
            "void f() { new Own(); }")) {
      String message = said(method);
      assertThat(message).doesNotContainMatch("grade|@Linear|\\buse|hand on");
      Path file =
          Files.writeString(
              folder.resolve("lines.txt"),
              message.substring(message.indexOf("contract line: ") + "contract line: ".length()));
      assertThat(said(method, "-Xplugin:Graded contracts=" + file)).isEmpty();
    }
  }

  @Test
  void onlyAClassThatIsBeingCompiledIsToBeAnnotated() {
    String own =
        "void f(Box<Once, String> t) { later(() -> t.get()); } static void later(Runnable r) {}";
    assertThat(said(own))
        .contains("If A.later runs the function exactly once, mark that parameter @Linear.");
    assertThat(said("void f(Box<Once, String> t) { ThreadLocal.withInitial(() -> t.get()); }"))
        .contains(
            "add the contract line: java.lang.ThreadLocal withInitial(once java.util.function.Supplier)");
  }

  @Test
  void tryWithResourcesIsNotAdvisedForWhatItCannotClose() {
    assertThat(
            said(
                "void f(javax.sql.XADataSource d) throws Exception { var c = d.getXAConnection(); c.getConnection(); c.close(); }"))
        .isEqualTo("c is not closed if line 3 throws SQLException. Close it in a finally block.");
  }

  @Test
  void aJumpThatStaysInTheScopeIsNotBlamed() {
    assertThat(
            said(
                "void f(boolean b) { Own o = new Own(); for (int i = 0; i < hashCode(); i++) { if (b) continue; } }"))
        .startsWith("o is never closed. Declare");
  }

  @Test
  void aResultThatALineCallsNewMayBeLookedAtBeforeItsEnd(@TempDir Path folder) throws IOException {
    String option =
        "-Xplugin:Graded contracts="
            + Files.writeString(
                folder.resolve("lines.txt"),
                "A.Cursor resource\nA.Cursor dispose() closes\nA open() new\n");
    String types =
        "static class Cursor { void next() {} void dispose() {} } native Cursor open(); ";
    assertThat(
            said(
                types + "void f() { Cursor c = open(); c.next(); c.next(); c.dispose(); }", option))
        .isEmpty();
    assertThat(said(types + "void f() { Cursor c = open(); c.next(); }", option))
        .isEqualTo("c is never released. Call dispose on every path, as in a finally block.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      A keep(_, _) new          | the word new has no effect, as the method has no result
      A keep(_, _) closes       | the word closes has no effect, as the method has no receiver
      A keep(_, once _)         | the word once has no effect, as the parameter is no function
      A keep(returns _, _)      | the word returns has no effect, as the method has no result
      Depot lease() tests-open  | the word tests-open has no effect, as the method gives no boolean
      Depot container           | the word container has no effect, as the class has no type parameter
      """)
  void aWordThatCanHaveNoEffectGetsANote(String line, String note, @TempDir Path folder)
      throws IOException {
    var compilation =
        Programs.compile(
            TYPES + "}",
            "-Werror",
            "-Xplugin:Graded contracts=" + Files.writeString(folder.resolve("lines.txt"), line));
    assertThat(compilation.errors()).isEmpty();
    assertThat(Programs.byLine(compilation.notes()).toString()).contains("lines.txt:1: " + note);
  }

  @Test
  void aFileOfAnotherKindGetsOneError(@TempDir Path folder) throws IOException {
    byte[] noise = new byte[100_000];
    new Random(1).nextBytes(noise);
    for (Path file :
        List.of(
            Files.write(folder.resolve("a.jar"), noise),
            Files.writeString(folder.resolve("pom.xml"), "<a/>\n".repeat(500)))) {
      assertThat(Programs.compile("class A {}", "-Xplugin:Graded contracts=" + file).errors())
          .hasSize(1);
    }
  }
}
