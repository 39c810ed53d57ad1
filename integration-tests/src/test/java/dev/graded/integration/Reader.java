package dev.graded.integration;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.commonmark.node.FencedCodeBlock;

/** Follows one page from the top, as a reader would, and fails where the page is not true. */
final class Reader {
  private static final String TEST_PATH = System.getProperty("java.class.path");
  private static final String GENERATED = "java generated=";
  private static final String AUDITED = "java audit";

  private final Path folder;

  /** The output of the blocks that compiled, the latest first. */
  private final List<Path> compiled = new ArrayList<>();

  private List<Diagnostic<? extends JavaFileObject>> said = List.of();

  Reader(Path folder) {
    this.folder = folder;
  }

  void follow(FencedCodeBlock block) throws Exception {
    String text = block.getLiteral();
    if (block.getInfo().startsWith(GENERATED)) {
      String name = block.getInfo().substring(GENERATED.length());
      String real = Files.readString(compiled.get(0).resolve("example/" + name + ".java"));
      assertWithMessage("the real file is:\n%s", real).that(text).isEqualTo(real);
    } else if (block.getInfo().startsWith("java")) {
      follow(new Snippet(text), block.getInfo().equals(AUDITED));
    } else if (text.startsWith("error: ") || text.startsWith("warning: ")) {
      String real =
          said.stream()
              .map(each -> kind(each) + ": " + each.getMessage(Locale.ROOT))
              .collect(Collectors.joining("\n"));
      assertWithMessage("the real text is:\n%s", real).that(words(text)).isEqualTo(words(real));
    }
  }

  private void follow(Snippet snippet, boolean audited) throws Exception {
    Path out = Files.createTempDirectory(folder, "block");
    said = compile(snippet, out, audited ? "-Xplugin:Graded audit" : "-Xplugin:Graded");
    Map<Long, String> found = new TreeMap<>();
    said.forEach(
        each -> found.merge(each.getLineNumber(), each.getMessage(Locale.ROOT), String::concat));
    Map<Long, String> claimed = snippet.claims(audited ? "warning" : "error");
    assertWithMessage("lines with errors in\n%s%s", snippet.code(), found)
        .that(found.keySet())
        .isEqualTo(claimed.keySet());
    claimed.forEach(
        (line, text) -> assertWithMessage(snippet.code()).that(found.get(line)).contains(text));
    if (claimed.isEmpty()) {
      compiled.add(0, out);
      run(snippet);
    }
  }

  private List<Diagnostic<? extends JavaFileObject>> compile(
      Snippet snippet, Path out, String plugin) throws IOException {
    String classPath =
        Stream.concat(compiled.stream().map(Path::toString), Stream.of(TEST_PATH))
            .collect(Collectors.joining(File.pathSeparator));
    // The generated sources of earlier blocks lie beside their classes, and must not be read again.
    List<String> options =
        List.of(
            plugin,
            "-cp",
            classPath,
            "-sourcepath",
            out.toString(),
            "-processorpath",
            TEST_PATH,
            "-d",
            out.toString());
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (var files = javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      javac.getTask(null, files, diagnostics, options, null, snippet.sources()).call();
    }
    return diagnostics.getDiagnostics().stream()
        .filter(each -> each.getKind() != Diagnostic.Kind.NOTE)
        .toList();
  }

  private void run(Snippet snippet) throws Exception {
    List<URL> urls = new ArrayList<>();
    for (Path each : compiled) {
      urls.add(each.toUri().toURL());
    }
    Collection<String> thrown = snippet.claims("throws").values();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try (var loader = new URLClassLoader(urls.toArray(URL[]::new), Reader.class.getClassLoader())) {
      loader.loadClass(Snippet.RUNNER).getMethod("run").invoke(null);
      assertWithMessage("nothing was thrown by\n%s", snippet.code()).that(thrown).isEmpty();
    } catch (InvocationTargetException failure) {
      if (thrown.isEmpty()) {
        throw new AssertionError(snippet.code(), failure.getCause());
      }
      thrown.forEach(
          text ->
              assertWithMessage(snippet.code()).that(failure.getCause().toString()).contains(text));
    } finally {
      System.setOut(console);
    }
    assertWithMessage(snippet.code())
        .that(printed.toString(StandardCharsets.UTF_8).lines().toList())
        .containsExactlyElementsIn(snippet.claims("prints").values())
        .inOrder();
  }

  private static String kind(Diagnostic<?> diagnostic) {
    return diagnostic.getKind().name().toLowerCase(Locale.ROOT);
  }

  private static String words(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
