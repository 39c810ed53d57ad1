package dev.graded.processor.check;

import static com.google.common.truth.Truth.assertThat;
import static dev.graded.processor.check.Programs.check;
import static dev.graded.processor.check.Programs.compile;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import com.sun.source.tree.ClassTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.ContractFiles;
import dev.graded.processor.check.lower.Source;
import dev.graded.processor.check.types.Hierarchy;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the checker behaves in a build. */
class PluginTest {
  private static final String FORGETFUL = "class A { void f(Box<Once, String> t) {} }";
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;

  /** Runs javac into the folder, and gives all that it prints. */
  private String javac(List<Path> sources, String... options) {
    var log = new ByteArrayOutputStream();
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-d", folder.toString(), "-cp", withFolder()));
    arguments.addAll(List.of(options));
    sources.forEach(source -> arguments.add(source.toString()));
    ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
    return log.toString(StandardCharsets.UTF_8);
  }

  private String withFolder() {
    return folder + File.pathSeparator + CLASS_PATH;
  }

  /** Leaves only the class files of a library in the folder. */
  private void library(String text) throws IOException {
    Path source = Files.writeString(folder.resolve("Library.java"), Programs.IMPORTS + text);
    assertThat(javac(List.of(source))).isEmpty();
    Files.delete(source);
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
  void anUnknownOptionGetsAClearError() {
    check("class A {} // error: and inferred=FILE, not \"of\"", "-Xplugin:Graded of");
  }

  @Test
  void aSuppressionCoversItsDeclarationAndNothingElse() {
    check(
        """
        @SuppressWarnings("graded") class A { class B { void f(Box<Once, String> t) {} } }
        class C {
          void f(@SuppressWarnings("graded") Box<Once, String> t) { t.get(); t.get(); }
          void g(@SuppressWarnings("graded") Box<Once, String> t, Box<Once, String> u) {} // error: u is
          @SuppressWarnings({"unused", "graded"}) Box<String, String> field;
          Object o = new Object() { @SuppressWarnings("graded") void f(Box<Once, String> t) {} };
          @SuppressWarnings("unused") void h(Box<Once, String> t) {} // error: t is
        }
        """);
  }

  @Test
  void erroneousCodeGetsOnlyTheErrorsOfJavac() {
    for (String program :
        List.of(
            "class A extends Gone { void f(Box<Once, String> t, Box<Lost, String> u) { missing(t); } }",
            "class A { void f(Box<Once, String> t) { t.get(1); } }",
            "class A { void f(Box<Once, String> t) { t.get(); break; } }",
            "class A { void f(Box<Once, String> t) { t.get(); yield 1; continue away; } }",
            "class A { void f(Box<Once> t, Box<Meet<Once>, String> u) {} }",
            "class A extends B { void f(A a) {} } @Linear class B extends A {}",
            "sealed interface A permits Gone {} class B { void f(A a, Pair<A, Gone> p) {} }",
            "@Uses(max = GONE) interface G {} class A { void f(Box<G, String> t) { t.get(); } }",
            "class A { void f(Box<Many, String> t) { Object o = () -> t.get(); Object p = t::get; } }",
            "class A { void f(Box<Many, String> t) { t.map(); new A(t) {}; Box.of(t); } }")) {
      var errors = compile(program, "--should-stop=ifError=FLOW").errors();
      assertThat(errors).isNotEmpty();
      assertThat(errors.toString()).doesNotContain("[graded]");
    }
  }

  @Test
  void contractsAreReadFromClassFiles() throws IOException {
    library(
        """
        @Uses(max = 2) @Labels("card") interface Card {}
        @Linear class Door { @Consumes void shut() {} void look() {} }
        record Hall(Door front, @Borrowed Door shared, @Linear String key) {}
        sealed interface Way { record In(Hall hall) implements Way {} record Out() implements Way {} }
        interface Api {
          @Requires(value = "1 <= R", because = "it opens") static <R> void open(Box<R, String> t) { t.get(); }
          static void see(@Borrowed Door d) {}
          static void twice(@Uses(min = 2, max = 2) Runnable r) { r.run(); r.run(); }
          void visit(@Borrowed Door d);
        }
        """);
    check(
        """
        class A {
          void met(Box<Once, String> t) { Api.open(t); }
          void unmet(Box<Card, String> t) { Api.open(t); } // error: Reason: it opens.
          void lent(Door d) { Api.see(d); d.look(); d.shut(); }
          void late(Door d) { d.shut(); Api.see(d); } // error: handed on or closed
          void fits(Box<Card, String> t) { Api.twice(() -> t.reveal(Card.class)); }
          void over(Box<Once, String> t) { Api.twice(() -> t.get()); } // error: used twice
          String all(Hall h) { h.front().shut(); h.shared().look(); return h.key(); }
          void keyLeft(Way w) { if (w instanceof Way.In in) in.hall().front().shut(); } // error: key()
          void notOurs(@Borrowed Hall h) { h.shared().shut(); } // error: @Borrowed
          class B implements Api { public void visit(Door d) { d.shut(); } } // error: @Borrowed too
        }
        """,
        "-cp",
        withFolder());
  }

  @Test
  void aClassMissingFromTheClassPathIsNoConcernOfTheChecker() throws IOException {
    library(
        """
        class Gone {} final class Lost implements Sum {} class Heir extends Gone {}
        sealed interface Sum permits Lost {} record Holder(Gone gone, Heir heir) {}
        class Api { static Heir heir() { return null; } }
        """);
    Files.delete(folder.resolve("Gone.class"));
    Files.delete(folder.resolve("Lost.class"));
    check(
        """
        class A {
          Sum f(Holder h, Sum s) { Heir heir = Api.heir(); return s; }
          void g(Holder h, Sum s, Box<Once, String> t) { Api.heir(); } // error: t is Once
        }
        """,
        "-cp",
        withFolder());
  }

  @Test
  void packageAndModuleDeclarationsAreLeftAlone() throws IOException {
    List<Path> sources =
        List.of(
            Files.writeString(folder.resolve("package-info.java"), "@Deprecated package p;"),
            Files.writeString(folder.resolve("module-info.java"), "module m {}"));
    assertThat(javac(sources)).isEmpty();
  }

  @Test
  void theCheckersOwnSourcesGetNoDiagnostic() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/dev/graded/processor/check"))) {
      List<Path> sources = files.filter(Files::isRegularFile).toList();
      assertThat(sources.size()).isGreaterThan(20);
      assertThat(javac(sources, "-encoding", "UTF-8")).isEmpty();
    }
  }

  @Test
  void anInternalFailureNamesItsMethodAndSparesTheOthers() throws Exception {
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    String program =
        "class A { void deep(Box<Many, String> t) {"
            + "{".repeat(3000)
            + "}".repeat(3000)
            + "}\nvoid other(Box<Once, String> t) {} }";
    var task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    null,
                    null,
                    diagnostics,
                    List.of("-proc:none", "-Xplugin:Graded off"),
                    null,
                    List.of(JavaFileObjects.forSourceString("A", Programs.IMPORTS + program)));
    // javac gets the stack that it needs, and the checker far too little.
    Element type = onStack(64 << 20, () -> task.analyze().iterator().next());
    TreePath path = Trees.instance(task).getPath(type);
    Hierarchy hierarchy = new Hierarchy(task.getElements());
    Checker checker =
        new Checker(
            new Catalog(
                task.getTypes(),
                task.getElements(),
                hierarchy,
                new ContractFiles(false),
                each -> true),
            false);
    Source source = new Source(Trees.instance(task), task.getTypes(), hierarchy, path);
    checker.add(source, (ClassTree) path.getLeaf());
    Diagnostics sink = new Diagnostics(Trees.instance(task), source, path, Options.parse(), null);
    onStack(
        200 << 10,
        () -> {
          checker.check(type, sink);
          return source;
        });
    Map<Long, String> said = Programs.byLine(diagnostics.getDiagnostics());
    assertThat(said.get(1L)).contains("checker failed on A.deep(");
    assertThat(said.get(2L)).contains("t is Once");
  }

  private static <T> T onStack(long bytes, Callable<T> work) throws Exception {
    var result = new FutureTask<>(work);
    new Thread(null, result, "compiler", bytes).start();
    return result.get();
  }
}
