package dev.graded.processor.check.review;

import dev.graded.processor.message.ReviewMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The findings that a team has accepted. Each line accepts one, and is then used up. */
public final class Baseline {
  private static final String HEADER =
      "# Findings of Graded that are accepted: rule, file, member, variable.\n";

  private final Path file;
  private final Path folder;
  private final Map<BaselineLine, Integer> unused = new HashMap<>();

  private Baseline(Path file) {
    this.file = file;
    this.folder = Objects.requireNonNullElse(file.toAbsolutePath().normalize().getParent(), file);
  }

  /** A baseline with no line yet, whatever the file holds. */
  public static Baseline empty(Path file) {
    return new Baseline(file);
  }

  public static Baseline read(Path file) throws ReviewException {
    Baseline baseline = new Baseline(file);
    int number = 0;
    try {
      for (String line : TextFiles.read(file).lines().toList()) {
        number++;
        BaselineLine.parse(line).ifPresent(each -> baseline.unused.merge(each, 1, Integer::sum));
      }
    } catch (IOException failure) {
      throw new ReviewException(ReviewMessage.BASELINE_UNREADABLE, file, failure);
    } catch (IllegalArgumentException malformed) {
      throw new ReviewException(
          ReviewMessage.BASELINE_MALFORMED, file, number, String.valueOf(malformed.getMessage()));
    }
    return baseline;
  }

  /** Whether a line is left for this finding. */
  public boolean accept(Remark remark) {
    BaselineLine line = BaselineLine.of(remark, folder);
    int left = unused.getOrDefault(line, 0);
    if (left > 0) {
      unused.put(line, left - 1);
    }
    return left > 0;
  }

  /**
   * How many lines no longer apply: they have accepted nothing, and their file was checked or is
   * gone. A build may check only some of the files.
   */
  public int stale(Collection<Path> checked) {
    return unused.values().stream().mapToInt(Integer::intValue).sum() - elsewhere(checked).size();
  }

  /** Writes these findings, and keeps the lines of files that are there but were not checked. */
  public void write(Collection<Remark> remarks, Collection<Path> checked) throws ReviewException {
    List<String> lines = elsewhere(checked);
    for (Remark remark : remarks) {
      lines.add(BaselineLine.of(remark, folder).text());
    }
    Collections.sort(lines);
    StringBuilder text = new StringBuilder(HEADER);
    lines.forEach(line -> text.append(line).append('\n'));
    TextFiles.write(file, text.toString());
  }

  private List<String> elsewhere(Collection<Path> checked) {
    Set<String> names = new HashSet<>();
    checked.forEach(each -> names.add(BaselineLine.name(each, folder)));
    List<String> lines = new ArrayList<>();
    unused.forEach(
        (line, count) -> {
          if (!names.contains(line.file()) && exists(line.file())) {
            lines.addAll(Collections.nCopies(count, line.text()));
          }
        });
    return lines;
  }

  private boolean exists(String name) {
    try {
      return Files.exists(folder.resolve(name));
    } catch (InvalidPathException impossible) {
      return false;
    }
  }
}
