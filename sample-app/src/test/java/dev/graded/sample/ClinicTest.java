package dev.graded.sample;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClinicTest {
  private static final Path MISTAKES = Path.of("src", "mistakes");

  @TempDir Path folder;

  @Test
  void theDayShowsAllThreeJobs() throws IOException {
    Log log = new Log();
    new Clinic(log.out).day(folder);
    assertThat(log.lines())
        .containsAtLeast(
            "rebuilt: Box[{health, pii}]",
            "PIN accepted: false; never asked for: 4711",
            "click 1: receipt for R-4200",
            "click 2: cannot get a box of grade 1 with 0 remaining: it is used up",
            "received Vouchers[insurer=Mutual, codes=[_, _]]",
            "redeemed once each: page 3 [v-1, v-2]",
            "closing west.txt",
            "export failed: no space left for east.txt")
        .inOrder();
  }

  @Test
  void theMistakesShownAreWhatJavacSays() throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    String path = System.getProperty("java.class.path");
    List<String> options = List.of("-cp", path, "-processorpath", path, "-d", folder.toString());
    StringWriter said = new StringWriter();
    try (var files = javac.getStandardFileManager(null, Locale.ROOT, null)) {
      var sources = files.getJavaFileObjects(MISTAKES.resolve("Mistakes.java"));
      javac.getTask(said, files, null, options, null, sources).call();
    }
    String expected = said.toString().replace(MISTAKES + File.separator, "");
    assertWithMessage("mistakes.txt should be:\n%s", expected)
        .that(Clinic.mistakes().lines().toList())
        .isEqualTo(expected.lines().toList());
  }
}
