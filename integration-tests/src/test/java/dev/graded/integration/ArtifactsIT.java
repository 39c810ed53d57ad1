package dev.graded.integration;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Looks into what a user gets: the jars, and the POM that was installed for the outside projects.
 */
class ArtifactsIT {
  private static final String VERSION = System.getProperty("graded.version");

  @ParameterizedTest
  @CsvSource({
    "annotations, .jar, META-INF/LICENSE",
    "annotations, -sources.jar, dev/graded/Box.java",
    "annotations, -javadoc.jar, dev.graded/dev/graded/Box.html",
    "processor, .jar, META-INF/LICENSE",
    "processor, .jar, META-INF/gradle/incremental.annotation.processors",
    "maven-plugin, .jar, META-INF/LICENSE",
    "processor, -sources.jar, dev/graded/processor/GradedProcessor.java",
    "processor, -javadoc.jar, dev/graded/processor/GradedProcessor.html"
  })
  void eachJarHoldsWhatItIsFor(String module, String suffix, String entry) throws IOException {
    assertThat(entries(built(module, suffix))).contains(entry);
  }

  @Test
  void theLibraryIsAModuleThatNeedsOnlyTheJdkAtRunTime() {
    ModuleDescriptor library = descriptor("annotations");
    assertThat(library.name()).isEqualTo("dev.graded");
    assertThat(
            library.requires().stream()
                .filter(
                    each -> !each.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
                .map(ModuleDescriptor.Requires::name))
        .containsExactly("java.base");
    assertThat(
            library.exports().stream()
                .filter(each -> !each.isQualified())
                .map(ModuleDescriptor.Exports::source))
        .containsExactly("dev.graded", "dev.graded.grade", "dev.graded.runtime");
  }

  @Test
  void theProcessorKeepsItsLibrariesToItself() throws IOException {
    ModuleDescriptor processor = descriptor("processor");
    assertThat(processor.name()).isEqualTo("dev.graded.processor");
    assertThat(processor.packages())
        .containsAtLeast(
            "dev.graded.processor.shaded.javapoet", "dev.graded.processor.shaded.gson");
    assertThat(processor.packages().stream().filter(each -> !each.startsWith(processor.name())))
        .isEmpty();
    Path installed = Path.of("target/it-repository/dev/graded/graded-processor", VERSION);
    assertThat(Files.readString(installed.resolve("graded-processor-" + VERSION + ".pom")))
        .doesNotContainMatch("<artifactId>(javapoet|gson)</artifactId>");
  }

  @ParameterizedTest
  @CsvSource({
    "jackson2, jackson2",
    "jackson3, jackson3",
    "validation, validation",
    "hibernate, hibernate",
    "spring-boot, spring"
  })
  void eachIntegrationIsAModuleThatMaySeeTheInternals(String folder, String name)
      throws IOException {
    String module = "integrations/" + folder;
    assertThat(descriptor(module).name()).isEqualTo("dev.graded." + name);
    assertThat(
            descriptor("annotations").exports().stream().flatMap(each -> each.targets().stream()))
        .contains("dev.graded." + name);
    assertThat(entries(built(module, ".jar"))).contains("META-INF/LICENSE");
    assertThat(entries(built(module, "-sources.jar")))
        .contains("dev/graded/" + name + "/package-info.java");
    assertThat(entries(built(module, "-javadoc.jar")))
        .contains("dev/graded/" + name + "/package-summary.html");
  }

  static Path built(String module, String suffix) {
    Path folder = Path.of("..", module);
    return folder.resolve("target/graded-" + folder.getFileName() + "-" + VERSION + suffix);
  }

  private static ModuleDescriptor descriptor(String module) {
    return ModuleFinder.of(built(module, ".jar")).findAll().iterator().next().descriptor();
  }

  private static List<String> entries(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
