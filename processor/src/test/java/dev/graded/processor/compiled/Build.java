package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import dev.graded.processor.Compilers;
import dev.graded.processor.GradedProcessor;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** Compiles sources with the processor into a folder, under every lint, and runs them. */
final class Build {
  static final String IMPORTS =
      "import dev.graded.*; import dev.graded.grade.*; import java.io.*; import java.util.*; import java.util.function.*;\n";

  final Path out;
  final List<Processor> processors = new ArrayList<>(List.of(new GradedProcessor()));
  final List<String> options =
      new ArrayList<>(List.of("-Xlint:all,-processing,-path,-auxiliaryclass,-try"));
  String classPath = System.getProperty("java.class.path");
  private final List<URL> outputs = new ArrayList<>();
  private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();

  Build(Path folder) throws IOException {
    out = Files.createTempDirectory(folder, "out");
    outputs.add(out.toUri().toURL());
  }

  /** A later build, which has the classes of this one on its class path. */
  Build next() throws IOException {
    Build next = new Build(out.getParent());
    next.classPath = classPath + File.pathSeparator + out;
    next.outputs.addAll(outputs);
    return next;
  }

  /** Takes class names and their sources in turn. */
  Build compile(String... namesAndSources) throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    for (int i = 0; i < namesAndSources.length; i += 2) {
      sources.add(JavaFileObjects.forSourceString(namesAndSources[i], namesAndSources[i + 1]));
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (var files = javac.getStandardFileManager(null, null, null)) {
      var task =
          javac.getTask(
              null,
              files,
              diagnostics,
              Stream.concat(options.stream(), Stream.of("-cp", classPath, "-d", out.toString()))
                  .toList(),
              null,
              sources);
      task.setProcessors(processors);
      task.call();
    }
    return this;
  }

  /** Compiles {@code declarations} and gives the text of what {@code body} returns. */
  String run(String declarations, String body) throws Exception {
    return compile("Main", program(declarations, body)).clean().result();
  }

  /** The same under each release of ECJ. */
  String runWithEcj(String declarations, String body) throws Exception {
    String result = run(Compilers.OLD_ECJ, declarations, body);
    assertThat(run(Compilers.NEW_ECJ, declarations, body)).isEqualTo(result);
    return result;
  }

  private String run(Compilers compiler, String declarations, String body) throws Exception {
    Compilers.Result result =
        compiler.compile(out, Map.of("Main", program(declarations, body)), List.of()).checked();
    // A generated file suppresses neither too much nor too little. The one "graded" is Main's.
    assertThat(result.log().replaceFirst("Unsupported @SuppressWarnings\\(\"graded\"", ""))
        .doesNotContainMatch("(Unsupported|Unnecessary) @Suppress|raw type|Type safety");
    return resultIn(List.of(result.out().toUri().toURL()));
  }

  private static String program(String declarations, String body) {
    return IMPORTS
        + declarations
        + "\n@SuppressWarnings(\"graded\") public class Main { public static java.lang.Object run() throws Exception {"
        + body
        + "}}";
  }

  private String result() throws Exception {
    return resultIn(outputs);
  }

  static String resultIn(List<URL> outputs) throws Exception {
    try (var loader =
        new URLClassLoader(outputs.toArray(URL[]::new), Build.class.getClassLoader())) {
      return String.valueOf(loader.loadClass("Main").getMethod("run").invoke(null));
    }
  }

  Build clean() {
    assertThat(
            diagnostics.getDiagnostics().stream()
                .filter(each -> each.getKind() != Diagnostic.Kind.NOTE)
                .map(Object::toString)
                .toList())
        .isEmpty();
    return this;
  }

  /** Each diagnostic of one kind, as its line and its text. */
  List<String> said(Diagnostic.Kind kind) {
    return diagnostics.getDiagnostics().stream()
        .filter(each -> each.getKind() == kind)
        .map(each -> each.getLineNumber() + ": " + each.getMessage(Locale.ROOT))
        .toList();
  }

  String generated(String path) throws IOException {
    return Files.readString(out.resolve(path));
  }

  /** The text of each generated file, by its path. */
  Map<String, String> sources() throws IOException {
    return Compilers.sourcesIn(out);
  }
}
