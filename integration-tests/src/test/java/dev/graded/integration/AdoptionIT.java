package dev.graded.integration;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.processor.check.review.Remark;
import dev.graded.processor.check.review.SarifReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the three runs of the Maven plugin in an outside project have left, and one bad set-up. */
class AdoptionIT {
  private static final Path SHOP = Path.of("target/it/unaware shop");

  private static String log(Path project) throws IOException {
    return Files.readString(project.resolve("build.log"), StandardCharsets.ISO_8859_1);
  }

  private static String run(int number) throws IOException {
    return log(SHOP).split("Scanning for projects", -1)[number];
  }

  @Test
  void theFirstAuditFindsTheLeakOfEachModuleAndNoneInGeneratedCode() throws IOException {
    assertThat(SarifReader.read(SHOP.resolve("target/graded.sarif")).stream().map(Remark::variable))
        .containsExactly("entrée", "in", "out");
    assertThat(run(1)).contains("Module 3 of 4: web");
    assertThat(run(1)).contains("Findings left out: 1 in generated sources");
  }

  @Test
  void theBaselineHoldsThemAlsoAfterARunThatFailed() throws IOException {
    List<String> lines = Files.readAllLines(SHOP.resolve("graded-baseline.txt"));
    assertThat(lines.stream().skip(1).map(line -> line.substring(line.indexOf(' ') + 1)))
        .containsExactly(
            "legacy/src/main/java/shop/legacy/Menu.java Menu.first(String) entrée",
            "store/src/main/java/shop/store/disk/DiskShelf.java DiskShelf.first(String) in",
            "web/src/main/java/shop/web/Printer.java Printer.careless(Order) out");
    assertThat(run(3)).containsMatch("Broken.java:\\[3,");
    assertThat(run(3)).contains("The baseline was not written: broken does not build");
  }

  @Test
  void theNextAuditFailsOnTheNewFindingAlone() throws IOException {
    assertThat(run(2)).contains("1 new finding");
    assertThat(run(2)).containsMatch("ERROR.* web.src.test.java.shop.web.Fixtures.java");
    assertThat(run(2)).contains("accepts 3 of them. Lines that no longer apply: 0.");
  }

  @Test
  void theClassesAreThoseOfANormalBuildAndStillUpToDate() throws IOException {
    try (Stream<Path> files = Files.walk(SHOP.resolve("web/target/classes"))) {
      assertThat(files.filter(Files::isRegularFile).map(file -> file.getFileName().toString()))
          .containsExactly(
              "Labels.class",
              "Labels$Label.class",
              "LabelsImpl.class",
              "Order.class",
              "Printer.class");
    }
    assertThat(run(2)).containsMatch("default-compile\\).* web.*\\R.*all classes are up to date");
  }

  @Test
  void anExecutionWhoseProcessorPathLacksTheCheckerFailsTheBuild() throws IOException {
    assertThat(log(Path.of("target/it/plain"))).contains("plug-in not found: Graded");
  }
}
