package dev.graded.processor.check.review;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import dev.graded.processor.message.ReviewMessage;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * What {@code baseline=} and {@code sarif=} do in one run of javac.
 *
 * <p>A baseline that is there hides the findings in it, and is never written. One that is missing
 * is written if the compilation succeeds, so for that run its findings are only notes.
 */
public final class Review implements TaskListener {
  private final JavacTask task;
  private final @Nullable String baselineName;
  private final @Nullable String sarifName;
  private final Diagnostic.Kind severity;
  private final Progress progress = new Progress();
  private final List<Verdict> verdicts = new ArrayList<>();
  private @Nullable CompilationUnitTree firstUnit;
  private @Nullable Baseline baseline;
  private boolean opened;
  private boolean recording;

  /**
   * Add it to the task before the checker, so that it has read the baseline by the first finding.
   *
   * @param severity that of a finding which no baseline accepts
   */
  public Review(
      JavacTask task, @Nullable String baseline, @Nullable String sarif, Diagnostic.Kind severity) {
    this.task = task;
    this.baselineName = baseline;
    this.sarifName = sarif;
    this.severity = severity;
  }

  /** Takes note of a finding, and tells how javac should show it, if at all. */
  public Optional<Diagnostic.Kind> judge(Remark remark) {
    Standing standing =
        baseline == null || recording
            ? Standing.OPEN
            : baseline.accept(remark) ? Standing.ACCEPTED : Standing.NEW;
    // A baseline that cannot be read has its error, which all its findings would bury.
    boolean hidden = standing == Standing.ACCEPTED || (baselineName != null && baseline == null);
    Diagnostic.Kind kind = recording ? Diagnostic.Kind.NOTE : severity;
    verdicts.add(new Verdict(remark, standing, !hidden && kind == Diagnostic.Kind.ERROR));
    return hidden ? Optional.empty() : Optional.of(kind);
  }

  @Override
  public void finished(TaskEvent event) {
    CompilationUnitTree unit = event.getCompilationUnit();
    if (unit != null) {
      firstUnit = firstUnit == null ? unit : firstUnit;
      progress.finished(event, unit);
    }
    if (event.getKind() == TaskEvent.Kind.ANALYZE && !opened) {
      opened = true;
      withFile(baselineName, this::open);
    } else if (event.getKind() == TaskEvent.Kind.COMPILATION) {
      withFile(baselineName, this::conclude);
      withFile(sarifName, file -> SarifWriter.write(file, root(file), verdicts, isComplete()));
    }
  }

  private void open(Path file) throws ReviewException {
    recording = Files.notExists(file);
    baseline = recording ? Baseline.empty(file) : Baseline.read(file);
  }

  private void conclude(Path file) throws ReviewException {
    if (baseline == null) {
      return;
    }
    if (recording && progress.succeeded()) {
      baseline.write(verdicts.stream().map(Verdict::remark).toList(), progress.checked());
      print(
          Diagnostic.Kind.MANDATORY_WARNING,
          ReviewMessage.BASELINE_WRITTEN.format(file.toAbsolutePath(), verdicts.size()));
    }
    int stale = baseline.stale(progress.checked());
    if (stale > 0 && isComplete()) {
      print(Diagnostic.Kind.NOTE, ReviewMessage.BASELINE_STALE.format(file, stale));
    }
  }

  /** javac goes on checking after an error of ours. */
  private boolean isComplete() {
    return progress.succeeded() || verdicts.stream().anyMatch(Verdict::fails);
  }

  /**
   * The project's folder: where javac runs, or else, as under Gradle, the nearest one above the
   * SARIF file that holds the sources.
   */
  private Path root(Path sarif) {
    Path here = Path.of("").toAbsolutePath();
    if (!holdsTheSources(here)) {
      for (Path up = sarif.toAbsolutePath().normalize(); up != null; up = up.getParent()) {
        if (holdsTheSources(up)) {
          return up;
        }
      }
    }
    return here;
  }

  private boolean holdsTheSources(Path folder) {
    return progress.checked().stream().allMatch(file -> file.startsWith(folder));
  }

  private interface FileAction {
    void run(Path file) throws ReviewException;
  }

  private void withFile(@Nullable String name, FileAction action) {
    try {
      if (name != null) {
        action.run(Path.of(name));
      }
    } catch (ReviewException | InvalidPathException failure) {
      print(Diagnostic.Kind.ERROR, String.valueOf(failure.getMessage()));
    }
  }

  /** javac's API can only report at a tree. */
  private void print(Diagnostic.Kind kind, String text) {
    if (firstUnit != null) {
      Trees.instance(task).printMessage(kind, "[graded] " + text, firstUnit, firstUnit);
    }
  }
}
