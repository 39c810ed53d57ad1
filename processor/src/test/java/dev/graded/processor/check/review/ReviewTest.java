package dev.graded.processor.check.review;

import static com.google.common.truth.Truth.assertThat;
import static dev.graded.processor.check.review.Project.at;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code baseline=} and {@code sarif=} under plain javac. */
class ReviewTest {
  private static final String LEAK = "{ Reader in = new FileReader(\"\"); in.read(); }";
  private static final String FIRST = "void first() throws IOException " + LEAK;
  private static final String SECOND = "void second() throws IOException " + LEAK;

  private Project project;
  private String baseline;
  private String sarif;

  @BeforeEach
  void inAFolderWithSpacesAndOneOfOurWordsInItsName(@TempDir Path folder) {
    project = new Project(folder.resolve("my audit work"));
    baseline = "baseline=" + project.baseline();
    sarif = "sarif=" + project.sarif();
  }

  private Path type(String name, String... members) throws IOException {
    return project.write(
        name + ".java",
        "import java.io.*;\nclass " + name + " {\n" + String.join("\n", members) + "\n}");
  }

  @Test
  void theAuditOnlyWarns() throws IOException {
    Project.Run run = project.compile("audit", type("A", FIRST));
    assertThat(run.passed()).isTrue();
    assertThat(run.log()).contains("A.java:3: warning: [graded]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"audit", "strict", "audit warn, -Werror"})
  void aMissingBaselineIsWrittenAndThenOnlyANewFindingFails(String level) throws IOException {
    String words = baseline + " " + level;
    assertThat(project.compile(words, type("A", FIRST)).log()).contains("Findings accepted: 1");
    assertThat(project.accepted()).containsExactly("src/A.java A.first() in");

    assertThat(project.compile(words, type("A", "", "int moved;", FIRST)))
        .isEqualTo(new Project.Run(true, ""));

    Project.Run run = project.compile(words, type("A", SECOND, FIRST));
    assertThat(run.passed()).isFalse();
    assertThat(run.log()).contains("A.java:3:");
    assertThat(run.log()).doesNotContain("A.java:4:");
    assertThat(project.accepted()).hasSize(1);
  }

  @Test
  void findingsWithOneNameAreCounted() throws IOException {
    String words = "audit " + baseline;
    String start = "void f() throws IOException {";
    project.compile(words, type("A", start, LEAK, LEAK, "}"));
    assertThat(project.accepted()).containsExactly("src/A.java A.f() in", "src/A.java A.f() in");
    assertThat(project.compile(words, type("A", start, LEAK, LEAK, LEAK, "}")).passed()).isFalse();
    assertThat(project.compile(words, type("A", start, LEAK, "}")).log())
        .contains("no longer apply: 1");
  }

  @Test
  void aLineIsStaleIfItsFileIsGoneButNotIfThisRunLeavesItOut() throws IOException {
    String words = "audit " + baseline;
    Path a = type("A", FIRST);
    Path b = type("B", FIRST, SECOND);
    project.compile(words, a, b);
    assertThat(project.compile(words, a).log()).isEmpty();
    Files.delete(b);
    assertThat(project.compile(words, a).log()).contains("no longer apply: 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"int broken", "Absent field;", "int f() { return \"\"; }", "int f() {}"})
  void aFailedRunWritesNoBaselineAndSaysSoInSarif(String broken) throws IOException {
    Project.Run run =
        project.compile("audit " + baseline + " " + sarif, type("A", FIRST), type("B", broken));
    assertThat(run.passed()).isFalse();
    assertThat(Files.exists(project.baseline())).isFalse();
    assertThat(at(project.run(), "invocations/0/executionSuccessful").getAsBoolean()).isFalse();
  }

  @Test
  void troubleWithTheOptionsIsNoFinding() throws IOException {
    Project.Run run =
        project.compile("audit contracts=gone.txt " + baseline + " " + sarif, type("A"));
    assertThat(run.passed()).isFalse();
    assertThat(Files.exists(project.baseline())).isFalse();
    assertThat(project.run().getAsJsonArray("results")).isEmpty();
  }

  @Test
  void aMalformedBaselineIsOneErrorEvenUnderWarn() throws IOException {
    Path a = type("A", FIRST);
    Files.writeString(project.baseline(), "# ours\n<<<<<<< HEAD\n");
    Project.Run run = project.compile("audit warn " + baseline, a);
    assertThat(run.passed()).isFalse();
    assertThat(run.log()).contains("graded-baseline.txt:2: cannot read this line");
    assertThat(run.log()).doesNotContain("warning");
  }

  @Test
  void aSarifFileThatCannotBeWrittenFailsTheBuild() throws IOException {
    Files.createDirectories(project.sarif());
    Project.Run run = project.compile(sarif, type("A"));
    assertThat(run.passed()).isFalse();
    assertThat(run.log()).contains("cannot write");
  }

  @Test
  void membersAndValuesAreNamedFromTheSource() throws IOException {
    project.compile(
        "audit " + baseline,
        project.write("p/package-info.java", "package p;"),
        type(
            "A",
            "static { new java.util.Scanner(\"\"); try " + LEAK + " catch (IOException e) {} }",
            "A(java.util.List<String> all, int... more) throws IOException " + LEAK,
            "java.util.concurrent.Callable<?> task = () -> new FileReader(\"\").read();",
            "class Inner { Object f() { return new Object() { " + FIRST + " }; } }",
            "static class Holder { private Reader kept; Holder() throws IOException {",
            "  kept = new FileReader(\"\"); } }"));
    assertThat(project.accepted())
        .containsAtLeast(
            "src/A.java A.static{} in",
            "src/A.java A.new(List,int[]) in",
            "src/A.java A.task FileReader()",
            "src/A.java A.Inner.f() in",
            "src/A.java A.Holder.kept kept");
  }

  @Test
  void sarifIsWrittenWhenThereIsNoFinding() throws IOException {
    assertThat(project.compile(sarif, type("A")).log()).isEmpty();
    assertThat(project.run().getAsJsonArray("results")).isEmpty();
    assertThat(at(project.run(), "invocations/0/executionSuccessful").getAsBoolean()).isTrue();
  }

  @Test
  void aResultHasItsPlaceItsWayOutAndAFingerprintThatSurvivesEdits() throws IOException {
    String method =
        "void f() throws IOException {\n\tReader in = new FileReader(\"\");\n in.read();\n in.close(); }";
    project.compile("audit " + sarif, type("A", method));
    JsonObject run = project.run();
    JsonElement result = at(run, "results/0");
    assertThat(at(result, "ruleId")).isEqualTo(at(run, "tool/driver/rules/0/id"));
    JsonElement place = at(result, "locations/0/physicalLocation");
    assertThat(at(place, "artifactLocation/uri").getAsString()).isEqualTo("src/A.java");
    assertThat(at(place, "region").toString()).isEqualTo("{\"startLine\":4,\"startColumn\":2}");
    assertThat(at(result, "relatedLocations/0/physicalLocation/region/startLine").getAsInt())
        .isEqualTo(5);

    project.compile("audit " + sarif, type("A", FIRST, method));
    JsonElement fingerprint = at(result, "partialFingerprints");
    assertThat(at(project.run(), "results/1/partialFingerprints")).isEqualTo(fingerprint);
    assertThat(at(project.run(), "results/0/partialFingerprints")).isNotEqualTo(fingerprint);
  }

  @Test
  void sarifTellsAcceptedFindingsFromNewOnes() throws IOException {
    String words = "audit " + baseline + " " + sarif;
    project.compile(words, type("A", FIRST));
    project.compile(words, type("A", FIRST, SECOND));
    JsonElement results = project.run().get("results");
    assertThat(at(results, "0/suppressions/0/kind").getAsString()).isEqualTo("external");
    assertThat(at(results, "0/level").getAsString()).isEqualTo("warning");
    assertThat(at(results, "1/baselineState").getAsString()).isEqualTo("new");
    assertThat(at(results, "1/level").getAsString()).isEqualTo("error");
  }
}
