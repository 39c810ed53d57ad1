package dev.graded.maven;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.processor.check.review.Remark;
import dev.graded.processor.check.review.ReviewException;
import dev.graded.processor.check.review.SarifReader;
import dev.graded.processor.message.Misuse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConclusionTest {
  private static final List<String> RULES = Stream.of(Misuse.values()).map(Misuse::name).toList();
  private static final String RULE = RULES.get(0);
  private static final String OTHER = RULES.get(1);

  @TempDir Path root;
  private RecordedLog log = new RecordedLog();

  private Path baseline() {
    return root.resolve("graded-baseline.txt");
  }

  private Path sarif() {
    return root.resolve("target/graded.sarif");
  }

  private Conclusion next(String... excludedRules) throws Exception {
    log = new RecordedLog();
    Exclusions exclusions = Exclusions.of(root, List.of(excludedRules), List.of());
    return new Conclusion(log, root, baseline(), sarif(), exclusions);
  }

  private Remark remark(String rule, String file, int line, String variable) {
    Remark.Position at = new Remark.Position(line, 1);
    String text = variable + " leaks.";
    return new Remark(rule, root.resolve(file), at, "A.f()", variable, text, line == 9, null);
  }

  private AuditOutcome outcome(Remark... remarks) {
    AuditOutcome outcome = new AuditOutcome();
    outcome.add(compilation(remarks), List.of(remarks));
    return outcome;
  }

  private Compilation compilation(Remark... remarks) {
    List<Path> sources = Stream.of(remarks).map(Remark::file).toList();
    return new Compilation(
        sources, UTF_8, List.of(), Optional.empty(), List.of(), root.resolve("target"), List.of());
  }

  @Test
  void withNoBaselineFindingsAreListedByFileAndCountedByRule() throws Exception {
    next()
        .judge(
            outcome(
                remark("TWO", "B.java", 1, "c\n\u001b"),
                remark("ONE", "A.java", 10, "b"),
                remark("TWO", "A.java", 9, "a"),
                remark("TWO", "target/Generated.java", 1, "d")));
    assertThat(log.text())
        .startsWith(
            """
            warn A.java
            warn   line 9: a leaks. [TWO, by a guess]
            warn   line 10: b leaks. [ONE]
            warn B.java
            warn   line 1: c   leaks. [TWO]
            warn By rule:
            warn   ONE: 1
            warn   TWO: 2
            info Findings left out: 1 in generated sources, 0 by rule or path.
            """);
    assertThat(SarifReader.read(sarif())).hasSize(3);
    assertThat(Files.exists(baseline())).isFalse();
  }

  @Test
  void withABaselineOnlyANewFindingFails() throws Exception {
    next().accept(outcome(remark(RULE, "A.java", 1, "old"), remark(RULE, "A.java", 2, "mended")));
    Remark moved = remark(RULE, "A.java", 50, "old");
    next().judge(outcome(moved));
    assertThat(log.text()).contains("accepts 1 of them. Lines that no longer apply: 1.");

    AuditOutcome worse = outcome(moved, remark(RULE, "A.java", 3, "fresh"));
    assertThat(assertThrows(MojoFailureException.class, () -> next().judge(worse)))
        .hasMessageThat()
        .startsWith("1 new finding");
    assertThat(log.text()).contains("error   line 3: fresh");
    assertThat(log.text()).doesNotContain("old leaks");
  }

  @Test
  void anIncompleteRunFailsAndLeavesTheBaselineAlone() throws Exception {
    next().accept(outcome(remark(RULE, "A.java", 1, "old")));
    String before = Files.readString(baseline());
    AuditOutcome partial = outcome();
    partial.fail("web does not build");
    assertThrows(MojoFailureException.class, () -> next().accept(partial));
    assertThat(assertThrows(MojoFailureException.class, () -> next().judge(partial)))
        .hasMessageThat()
        .contains("web does not build");
    assertThat(Files.readString(baseline())).isEqualTo(before);
    assertThat(Files.readString(sarif())).contains("\"executionSuccessful\": false");
  }

  @Test
  void aMalformedBaselineStopsEitherGoalBeforeItsBuild() throws Exception {
    Files.writeString(baseline(), "\n=======\n");
    assertThat(assertThrows(ReviewException.class, this::next)).hasMessageThat().contains(".txt:2");
  }

  @Test
  void aRuleThatIsLeftOutIsNeitherNewNorStaleNorWritten() throws Exception {
    Remark old = remark(OTHER, "A.java", 1, "old");
    next().accept(outcome(old));
    next(OTHER).judge(outcome(old, remark(OTHER, "A.java", 2, "fresh")));
    assertThat(log.text()).contains("no longer apply: 0");
    next(OTHER).accept(outcome(old, remark(RULE, "A.java", 2, "kept")));
    assertThat(Files.readString(baseline())).endsWith(".\n" + RULE + " A.java A.f() kept\n");
  }

  @Test
  void aMisspeltRuleIsAnErrorThatListsTheRules() {
    assertThat(assertThrows(MojoFailureException.class, () -> next("LEEKS")))
        .hasMessageThat()
        .contains(RULE);
  }

  @ParameterizedTest
  @CsvSource({
    "old, true",
    "./old/, true",
    "old\\src, true",
    "**/src/*.java, true",
    "old/src/A.java, true",
    "ol, false",
    "src, false"
  })
  void aPatternCoversAFileOrAFolder(String pattern, boolean covered) throws Exception {
    Exclusions exclusions = Exclusions.of(root, List.of(), List.of(pattern));
    assertThat(exclusions.covers(remark(RULE, "old/src/A.java", 1, "in"))).isEqualTo(covered);
  }

  @ParameterizedTest
  @CsvSource({"NO_SUCH_RULE", "INTERNAL_FAILURE", "CONTRACT_IDLE"})
  void onlyARuleCanBeLeftOut(String name) {
    assertThat(
            assertThrows(
                MojoFailureException.class, () -> Exclusions.of(root, List.of(name), List.of())))
        .hasMessageThat()
        .contains(name + ", which is no rule");
  }

  @Test
  void aFileThatIsCompiledTwiceCountsOnce() {
    Remark remark = remark(RULE, "A.java", 1, "in");
    AuditOutcome outcome = outcome(remark, remark);
    outcome.add(compilation(remark), List.of(remark, remark));
    assertThat(outcome.remarks()).hasSize(2);
  }
}
