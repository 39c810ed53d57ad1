package dev.graded.processor.laws;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.graded.processor.GradedProcessor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.tools.Diagnostic;

/** Sources that were compiled with the processor. */
final class Compiled extends ClassLoader {
  private static final String OUTPUT = "/CLASS_OUTPUT/";

  private final Map<String, Callable<InputStream>> files = new HashMap<>();

  /** The classes that some compiler has written into {@code folder}. */
  Compiled(Path folder) throws IOException {
    super(Compiled.class.getClassLoader());
    try (Stream<Path> all = Files.walk(folder)) {
      all.forEach(
          file ->
              files.put(
                  OUTPUT + folder.relativize(file).toString().replace('\\', '/'),
                  () -> Files.newInputStream(file)));
    }
  }

  /**
   * Compiles in memory, with no warning under any lint. Takes the source of each top-level class by
   * its name.
   */
  Compiled(Map<String, String> sources) {
    super(Compiled.class.getClassLoader());

    Compilation compilation =
        Compiler.javac()
            .withProcessors(new GradedProcessor())
            // The two lints left out speak of the test's own set-up, not of the code.
            .withOptions("-Xlint:all,-processing,-path", "-Werror")
            .compile(
                sources.entrySet().stream()
                    .map(each -> JavaFileObjects.forSourceString(each.getKey(), each.getValue()))
                    .toList());
    assertThat(
            compilation.diagnostics().stream()
                .filter(each -> each.getKind() != Diagnostic.Kind.NOTE)
                .map(Object::toString)
                .toList())
        .isEmpty();
    compilation
        .generatedFiles()
        .forEach(file -> files.put(file.toUri().getPath(), file::openInputStream));
  }

  boolean has(String name) {
    return files.containsKey(pathOf(name));
  }

  Class<?> load(String name) {
    return Calls.unchecked(() -> loadClass(name));
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (!has(name)) {
      throw new ClassNotFoundException(name);
    }
    try (InputStream in = Calls.unchecked(files.get(pathOf(name)))) {
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static String pathOf(String name) {
    return OUTPUT + name.replace('.', '/') + ".class";
  }
}
