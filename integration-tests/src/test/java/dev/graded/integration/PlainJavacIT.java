package dev.graded.integration;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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
    assertThat(javac(both, MISUSE)).contains("[graded] box is Once");
  }

  @ParameterizedTest
  @ValueSource(strings = {GRADED, MISUSE})
  void aProcessorPathWithoutTheAnnotationsGetsAnErrorAndNoStackTrace(String code) throws Exception {
    String said = javac(PROCESSOR, code);
    assertThat(said.lines().filter(line -> line.contains("error: Graded cannot run"))).hasSize(1);
    assertThat(said).doesNotContain("NoClassDefFoundError");
  }

  private String javac(String processorPath, String code) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("A.java"), "import dev.graded.*; import dev.graded.grade.*;" + code);
    String javac = Path.of(System.getProperty("java.home"), "bin", "javac").toString();
    ProcessBuilder command =
        new ProcessBuilder(
            javac,
            "-J-Duser.language=en",
            "-cp",
            ANNOTATIONS,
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
