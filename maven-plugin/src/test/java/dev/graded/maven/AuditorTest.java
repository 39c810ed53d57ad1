package dev.graded.maven;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.processor.check.review.Remark;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.DefaultExpressionEvaluator;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From the compiler plugin's settings to findings, with the real javac and no Maven. */
class AuditorTest {
  private static final List<Path> CHECKER =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .map(Path::of)
          .toList();
  private static final String LEAK =
      "void f() throws Exception { java.io.Reader in = new java.io.FileReader(\"\"); in.read(); }";

  private final RecordedLog log = new RecordedLog();
  private final MavenProject module = new MavenProject();
  private Path folder;

  @BeforeEach
  void inAFolderWithASpace(@TempDir Path parent) throws IOException {
    folder = parent.resolve("my app");
    module.setFile(folder.resolve("pom.xml").toFile());
    module.getBuild().setDirectory("target");
    module.getBuild().setOutputDirectory("target/classes");
    module.getBuild().setTestOutputDirectory("target/test-classes");
    Files.createDirectories(folder.resolve("target/classes"));
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Optional<Compilation> compilation(boolean tests, String settings) throws Exception {
    String xml =
        "<configuration><compileSourceRoots>%s</compileSourceRoots><outputDirectory>%s</outputDirectory>%s</configuration>"
            .formatted(
                tests ? "test" : "src", tests ? "target/test-classes" : "target/classes", settings);
    var configuration = Xpp3DomBuilder.build(new StringReader(xml));
    return Compilations.of(
        module,
        new CompilerSettings(configuration, new DefaultExpressionEvaluator(), tests),
        Optional.empty());
  }

  private Optional<List<String>> members(boolean tests, String settings) throws Exception {
    try (Auditor auditor = new Auditor(log, JavacRunner::run, CHECKER, List.of())) {
      return auditor
          .audit(compilation(tests, settings).orElseThrow(), List.of())
          .map(result -> result.remarks().stream().map(Remark::member).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<fork>true</fork><maxmem>256</maxmem>"})
  void optionsThatDecideTheMeaningAreKeptAndOthersDropped(String fork) throws Exception {
    write("src/A.java", "class A { sun.nio.ch.DirectBuffer hidden; " + LEAK + " }");
    String settings =
        """
        <source default-value="11"/>
        <compilerArgument>-Werror</compilerArgument>
        <compilerArgs>
          <arg>--add-exports=java.base/sun.nio.ch=ALL-UNNAMED</arg>
          <arg>-Xplugin:ErrorProne</arg>
          <arg>-Xplugin:Graded off</arg>
        </compilerArgs>
        """;
    assertThat(members(false, settings + fork)).hasValue(List.of("A.f()"));
    assertThat(log.text()).isEqualTo("info Auditing 1 source file\n");
    assertThat(folder.resolve("target/classes").toFile().list()).isEmpty();
  }

  @Test
  void testsHaveTheirOwnReleaseAndFiltersAndJoinTheNamedModule() throws Exception {
    Path descriptor = write("src/module-info.java", "module app {}");
    Path main = write("src/p/Main.java", "package p; class Main {}");
    String classes = folder.resolve("target/classes").toString();
    ToolProvider.findFirst("javac")
        .orElseThrow()
        .run(System.out, System.err, "-d", classes, descriptor.toString(), main.toString());
    write("test/p/A.java", "package p; record A(Main main) { " + LEAK + " }");
    write("test/p/Draft.java", "not Java");
    String settings =
        "<release>11</release><testRelease>17</testRelease><testExcludes>**/Draft*</testExcludes>";
    assertThat(members(true, settings)).hasValue(List.of("A.f()"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<skipMain>true</skipMain>", "<proc>only</proc>", "<includes>B.java</includes>"})
  void aRunThatCompilesNothingIsNotAudited(String settings) throws Exception {
    write("src/A.java", "class A {}");
    assertThat(compilation(false, settings)).isEmpty();
  }

  @Test
  void theProjectsOwnContractsApplyAndTroubleWithThemIsShown() throws Exception {
    write("src/A.java", "abstract class A { abstract java.io.Reader a(); void f() { a(); } }");
    write("our own.txt", "A a() new");
    write("typo.txt", "A absent() new");
    String settings =
        "<compilerArgs><arg>-Xplugin:Graded contracts=our own.txt warn contracts=typo.txt strict</arg></compilerArgs>";
    assertThat(members(false, settings)).hasValue(List.of("A.f()"));
    assertThat(log.text()).containsMatch("warn .*typo.txt:1");
  }

  @Test
  void aFailureShowsJavacsErrorsWithoutTheFindings() throws Exception {
    write("src/A.java", "class A { " + LEAK + " }");
    write("src/B.java", "class B { int n = \"\"; }");
    assertThat(members(false, "")).isEmpty();
    assertThat(log.text()).containsMatch("error .*B.java:1");
    assertThat(log.text()).doesNotContain("FileReader");
  }

  @Test
  void whatOneRunInfersIsAContractOfTheNextAfterTheUsersOwn() throws Exception {
    write("src/A.java", "class A {}");
    Path own = write("contracts.txt", "");
    List<String> flags = new ArrayList<>();
    Auditor.Compiler inferring =
        (compilation, options, scratch) -> {
          options.stream().filter(each -> each.startsWith("-Xplugin")).forEach(flags::add);
          Files.writeString(scratch.resolve("inferred.txt"), "");
          return JavacRunner.run(compilation, options, scratch);
        };
    Compilation compilation = compilation(false, "").orElseThrow();
    Path inferred;
    try (Auditor auditor = new Auditor(log, inferring, CHECKER, List.of(own))) {
      inferred = auditor.audit(compilation, List.of()).orElseThrow().inferred().orElseThrow();
      assertThat(auditor.audit(compilation, List.of(inferred))).isPresent();
    }
    assertThat(flags.get(0)).contains(" inferred=" + inferred);
    assertThat(flags.get(1)).endsWith(" contracts=" + own + " contracts=" + inferred);
    assertThat(Files.exists(inferred)).isFalse();
  }
}
