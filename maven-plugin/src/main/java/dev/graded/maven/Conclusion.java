package dev.graded.maven;

import static dev.graded.maven.FindingList.count;

import dev.graded.processor.check.review.Baseline;
import dev.graded.processor.check.review.Remark;
import dev.graded.processor.check.review.ReviewException;
import dev.graded.processor.check.review.SarifWriter;
import dev.graded.processor.check.review.Standing;
import dev.graded.processor.check.review.Verdict;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** What each goal makes of the findings: the log, the two files, and whether the build passes. */
final class Conclusion {
  private final Log log;
  private final Path root;
  private final Path baselineFile;
  private final Path sarifFile;
  private final Exclusions exclusions;
  private final Optional<Baseline> baseline;

  /** Reads the baseline at once, so that a malformed one does not cost a whole build. */
  Conclusion(Log log, Path root, Path baselineFile, Path sarifFile, Exclusions exclusions)
      throws ReviewException {
    this.log = log;
    this.root = root;
    this.baselineFile = baselineFile;
    this.sarifFile = sarifFile;
    this.exclusions = exclusions;
    // If the run is cut short, the findings of the last one must not pass for its own.
    SarifWriter.write(sarifFile, root, List.of(), false);
    this.baseline =
        Files.notExists(baselineFile) ? Optional.empty() : Optional.of(Baseline.read(baselineFile));
  }

  /** The goal {@code audit}. */
  void judge(AuditOutcome outcome) throws ReviewException, MojoFailureException {
    List<Verdict> verdicts = new ArrayList<>();
    for (Remark remark : outcome.remarks()) {
      // A finding that is left out still uses its line, which therefore still applies.
      Standing standing =
          baseline
              .map(lines -> lines.accept(remark) ? Standing.ACCEPTED : Standing.NEW)
              .orElse(Standing.OPEN);
      if (!exclusions.covers(remark)) {
        verdicts.add(new Verdict(remark, standing, standing == Standing.NEW));
      }
    }
    List<Remark> shown =
        verdicts.stream()
            .filter(verdict -> verdict.standing() != Standing.ACCEPTED)
            .map(Verdict::remark)
            .toList();
    FindingList.print(shown, root, baseline.isPresent() ? log::error : log::warn);
    summarize(outcome, verdicts);
    baseline.ifPresent(
        lines ->
            log.info(
                "%s accepts %s of them. Lines that no longer apply: %s."
                    .formatted(
                        name(baselineFile),
                        verdicts.size() - shown.size(),
                        lines.stale(outcome.checked()))));
    requireWhole(outcome, "The audit is incomplete");
    if (shown.isEmpty()) {
      return;
    }
    if (baseline.isPresent()) {
      throw new MojoFailureException(
          count(shown.size(), "new finding")
              + ", listed above. Mend the code, or accept all findings with the goal baseline.");
    }
    log.info("The goal baseline accepts them, so that only a new one fails the audit.");
  }

  /** The goal {@code baseline}. */
  void accept(AuditOutcome outcome) throws ReviewException, MojoFailureException {
    requireWhole(outcome, "The baseline was not written");
    List<Remark> remarks =
        outcome.remarks().stream().filter(remark -> !exclusions.covers(remark)).toList();
    summarize(
        outcome,
        remarks.stream().map(remark -> new Verdict(remark, Standing.ACCEPTED, false)).toList());
    baseline.orElse(Baseline.empty(baselineFile)).write(remarks, outcome.checked());
    log.info("Wrote them to " + name(baselineFile) + ". Keep that file with your sources.");
  }

  private void summarize(AuditOutcome outcome, List<Verdict> verdicts) throws ReviewException {
    SarifWriter.write(sarifFile, root, verdicts, outcome.failures().isEmpty());
    int excluded = outcome.remarks().size() - verdicts.size();
    if (excluded + outcome.generated() > 0) {
      log.info(
          "Findings left out: %s in generated sources, %s by rule or path."
              .formatted(outcome.generated(), excluded));
    }
    log.info(
        "%s in %s, written to %s."
            .formatted(
                count(verdicts.size(), "finding"),
                count(outcome.checked().size(), "source file"),
                name(sarifFile)));
  }

  private static void requireWhole(AuditOutcome outcome, String consequence)
      throws MojoFailureException {
    if (!outcome.failures().isEmpty()) {
      throw new MojoFailureException(
          consequence
              + ": "
              + String.join("; ", outcome.failures())
              + ". The errors are above. If mvn compile is not enough for this project, put"
              + " \"package -DskipTests\" before the goal.");
    }
  }

  private Path name(Path file) {
    return file.startsWith(root) ? root.relativize(file) : file;
  }
}
