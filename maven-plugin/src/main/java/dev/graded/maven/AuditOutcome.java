package dev.graded.maven;

import dev.graded.processor.check.review.Remark;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the audit of all modules came to. */
final class AuditOutcome {
  private final List<Remark> remarks = new ArrayList<>();
  private final Set<Path> checked = new HashSet<>();
  private final List<String> failures = new ArrayList<>();
  private int generated;

  /** A file that is compiled twice, as for two releases of Java, counts the first time. */
  void add(Compilation compilation, List<Remark> found) {
    for (Remark remark : found) {
      if (checked.contains(remark.file())) {
        continue;
      }
      if (remark.file().startsWith(compilation.buildFolder())) {
        generated++;
      } else {
        remarks.add(remark);
      }
    }
    checked.addAll(compilation.sources());
  }

  void fail(String why) {
    failures.add(why);
  }

  List<Remark> remarks() {
    return remarks.stream().sorted(Remark.ORDER).toList();
  }

  /** The number of findings in generated sources, which are not among the remarks. */
  int generated() {
    return generated;
  }

  Set<Path> checked() {
    return checked;
  }

  List<String> failures() {
    return failures;
  }
}
