package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.Box;
import dev.graded.processor.GradedProcessor;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;

/** Builds from files, where javac also meets modules and what an earlier build has left. */
class CommandLineTest extends CompiledTest {
  private static final String USES_TWIN = "class Desk { PatientBoxed<?> kept; }";

  private Path source(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    return Files.writeString(folder.resolve(path), text);
  }

  private Path patient(String components, String beside) throws IOException {
    return source(
        "Patient.java",
        "package p; @dev.graded.Graded public record Patient(%s) {} %s"
            .formatted(components, beside));
  }

  private Path made(String name) throws IOException {
    return Files.createDirectories(folder.resolve(name));
  }

  private static Path library() throws Exception {
    return Path.of(Box.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  /** Everything that javac says, and its exit code if that is not zero. */
  private static String javac(Object... arguments) {
    Stream<Object> processor =
        Stream.of(
            "-implicit:class",
            "-processorpath",
            System.getProperty("java.class.path"),
            "-processor",
            GradedProcessor.class.getName());
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                said,
                said,
                Stream.concat(processor, Stream.of(arguments))
                    .map(Object::toString)
                    .toArray(String[]::new));
    return said.toString(Charset.defaultCharset()) + (exit == 0 ? "" : "exit " + exit);
  }

  /** Compiles into a folder that is also on the class path. */
  private String rebuild(Path source) throws Exception {
    return javac("-cp", library() + File.pathSeparator + made("out"), "-d", made("out"), source);
  }

  private List<String> twinComponents(String output) throws Exception {
    try (var loader =
        new URLClassLoader(new URL[] {made(output).toUri().toURL()}, Box.class.getClassLoader())) {
      return Stream.of(loader.loadClass("p.PatientBoxed").getRecordComponents())
          .map(RecordComponent::getName)
          .toList();
    }
  }

  @Test
  void anUnchangedTwinCompilesAgainBesideItsOldClass() throws Exception {
    Path source =
        patient(
            "String name",
            USES_TWIN
                + "@dev.graded.Graded sealed interface Pay { record Card(int n) implements Pay {} }");
    assertThat(rebuild(source) + rebuild(source)).isEmpty();
    assertThat(
            javac("-cp", library() + File.pathSeparator + made("out"), "-d", made("other"), source))
        .isEmpty();
    assertThat(twinComponents("other")).containsExactly("name");
    assertThat(Files.exists(folder.resolve("other/p/PayBoxed$Card.class"))).isTrue();
  }

  @Test
  void aChangedTwinReplacesItsOldClassOrItsOldSource() throws Exception {
    assertThat(rebuild(patient("String name", "")) + rebuild(patient("int age", ""))).isEmpty();
    assertThat(twinComponents("out")).containsExactly("age");
    Files.delete(folder.resolve("out/p/PatientBoxed.class"));
    assertThat(rebuild(patient("long id", ""))).isEmpty();
    assertThat(twinComponents("out")).containsExactly("id");
  }

  @Test
  void anOldTwinThatJavacHasLoadedCostsAtMostOneBuildWithAClearError() throws Exception {
    assertThat(rebuild(patient("String name", USES_TWIN))).isEmpty();
    for (String component : List.of("age", "id")) {
      Path changed = patient("int " + component, USES_TWIN);
      String first = rebuild(changed);
      if (!first.isEmpty()) {
        assertThat(first).containsMatch("(?s)outdated p.PatientBoxed.*1 error\\s+exit 1$");
        assertThat(rebuild(changed)).isEmpty();
      }
      assertThat(twinComponents("out")).containsExactly(component);
      // The second time round, it is the old source that javac loads.
      Files.delete(folder.resolve("out/p/PatientBoxed.class"));
    }
  }

  @Test
  void ourOwnOutputIsWelcomeAsInputUntilItIsOutdated() throws Exception {
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                "-cp",
                library(),
                "-d",
                made("out"),
                "-s",
                made("gen"),
                patient("String name", "")));
    assertThat(javac(arguments.toArray())).isEmpty();
    try (Stream<Path> generated = Files.list(folder.resolve("gen/p"))) {
      arguments.addAll(generated.toList());
    }
    assertThat(javac(arguments.toArray())).isEmpty();
    patient("int age", "");
    assertThat(javac(arguments.toArray()))
        .contains("p.PatientBoxed that was generated for an earlier version");
  }

  @Test
  void twoModulesMayDeclareOneNameAndOneMayWaitForARound() throws Exception {
    for (String module : List.of("a", "b")) {
      source(
          "src/" + module + "/module-info.java", "module " + module + " { requires dev.graded; }");
      source(
          "src/" + module + "/impl/Config.java",
          """
          package impl;
          @dev.graded.Graded record Config(int %s) {}
          @dev.graded.Graded record Late(ConfigBoxed<?> config) {}
          """
              .formatted(module));
    }
    assertThat(
            javac(
                "-p",
                library(),
                "--module-source-path",
                made("src"),
                "-m",
                "a,b",
                "-d",
                made("out")))
        .isEmpty();
    assertThat(Files.readString(folder.resolve("out/b/impl/ConfigBoxed.java"))).contains("> b)");
    assertThat(Files.exists(folder.resolve("out/a/impl/LatePush.class"))).isTrue();
  }

  @Test
  void aPackageThatIsNotExportedIsNeverNamed() throws Exception {
    source("src/lib/module-info.java", "module lib { exports api; }");
    source("src/lib/api/Id.java", "package api; public sealed interface Id permits inner.Uuid {}");
    source(
        "src/lib/inner/Uuid.java",
        "package inner; public record Uuid(long bits) implements api.Id {}");
    source(
        "src/app/module-info.java", "module app { requires lib; requires dev.graded; exports p; }");
    source(
        "src/app/p/User.java",
        "package p; @dev.graded.Graded.Include(api.Id.class) @dev.graded.Graded record User(api.Id id) {}");
    assertThat(
            javac(
                "-Xlint:all,-path",
                "-p",
                library(),
                "--module-source-path",
                made("src"),
                "-m",
                "lib,app",
                "-d",
                made("out")))
        .isEmpty();
    assertThat(Files.exists(folder.resolve("out/app/p/IdPush.class"))).isTrue();
  }

  @Test
  void aRecordOfTheJdkKeepsItsComponentsUnderRelease() throws Exception {
    Build build = build();
    build.options.addAll(List.of("--release", "17"));
    assertThat(
            build.run(
                "@Graded record Who(jdk.net.UnixDomainPrincipal who) {}",
                "return WhoCopyShape.redacted(new Who(new jdk.net.UnixDomainPrincipal(() -> \"u\", () -> \"g\")));"))
        .isEqualTo("Who[who=UnixDomainPrincipal[user=_, group=_]]");
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void aRecordInACompactSourceFileIsToldToMove() throws Exception {
    assertThat(
            rebuild(
                source("Script.java", "@dev.graded.Graded record Dot(int x) {} void main() {}")))
        .containsMatch("(?s)for Dot: it is declared in a compact source file.*1 error");
  }
}
