package dev.graded.integration;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs javac as a process of its own, so that it sees the two jars and nothing of this test. */
class PlainJavacIT {
  private static final String ANNOTATIONS = ArtifactsIT.built("annotations", ".jar").toString();
  private static final String PROCESSOR = ArtifactsIT.built("processor", ".jar").toString();
  private static final String GRADED = "@Graded record A(int n) {} class B { APush generated; }";
  private static final String MISUSE = "class A { void f(Box<Once, A> box) {} } class B {}";

  @TempDir Path folder;

  @Test
  void theReadmesCommandGeneratesAndChecks() throws Exception {
    String both = PROCESSOR + File.pathSeparator + ANNOTATIONS;
    assertThat(javac(both, GRADED)).isEmpty();
    assertThat(javac(both, MISUSE)).contains("[graded] box is never used");
  }

  @ParameterizedTest
  @ValueSource(strings = {GRADED, MISUSE})
  void aProcessorPathWithoutTheAnnotationsGetsAnErrorAndNoStackTrace(String code) throws Exception {
    String said = javac(PROCESSOR, code);
    assertThat(said.lines().filter(line -> line.contains("error: Graded cannot run"))).hasSize(1);
    assertThat(said).doesNotContain("NoClassDefFoundError");
  }

  @ParameterizedTest
  @ValueSource(strings = {"@Graded record A(int n) {}", MISUSE})
  void annotationsOfAnotherVersionOnEitherPathGetOneMessageThatNamesBoth(String code)
      throws Exception {
    String ours = PROCESSOR + File.pathSeparator;
    String second = annotationsWithout("runtime/Release");
    String first = annotationsWithout("runtime/Release", "Strict");
    String start =
        "graded-processor is "
            + System.getProperty("graded.version")
            + " but graded-annotations is ";
    assertThat(errors(javac(second, ours + ANNOTATIONS, code)))
        .containsExactly(start + "0.2.0 on the class path");
    assertThat(errors(javac(first, ours + second, code)))
        .containsExactly(start + "0.1.0 on the class path and 0.2.0 on the processor path");
  }

  /** A stand-in for a release that had none of these classes. */
  private String annotationsWithout(String... classes) throws IOException {
    Path jar = Files.copy(Path.of(ANNOTATIONS), folder.resolve(classes.length + ".jar"));
    try (FileSystem inside = FileSystems.newFileSystem(jar)) {
      for (String name : classes) {
        Files.delete(inside.getPath("dev/graded/" + name + ".class"));
      }
    }
    return jar.toString();
  }

  private static List<String> errors(String said) {
    return said.lines()
        .filter(line -> line.contains("error: "))
        .map(line -> line.replaceAll(".*because |\\. Use one.*", ""))
        .toList();
  }

  private String javac(String processorPath, String code) throws Exception {
    return javac(ANNOTATIONS, processorPath, code);
  }

  private String javac(String classPath, String processorPath, String code) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("A.java"), "import dev.graded.*; import dev.graded.grade.*;" + code);
    String javac = Path.of(System.getProperty("java.home"), "bin", "javac").toString();
    ProcessBuilder command =
        new ProcessBuilder(
            javac,
            "-J-Duser.language=en",
            "-Xplugin:Graded",
            "-cp",
            classPath,
            "-processorpath",
            processorPath,
            "-d",
            folder.toString(),
            source.toString());
    // The JVM would announce these options on the stream that the test reads.
    command.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"));
    Process process = command.redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return said;
  }
}
