package dev.graded.maven;

import dev.graded.processor.check.review.Remark;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Findings as the log shows them. */
final class FindingList {
  private FindingList() {}

  /** Prints them by file, and then a count for each rule. They must be in the order of reading. */
  static void print(List<Remark> remarks, Path root, Consumer<String> log) {
    Path file = null;
    Map<String, Integer> byRule = new TreeMap<>();
    for (Remark remark : remarks) {
      if (!remark.file().equals(file)) {
        file = remark.file();
        log.accept(plain(root.relativize(file).toString()));
      }
      String rule = remark.guessed() ? remark.rule() + ", by a guess" : remark.rule();
      log.accept("  line " + remark.at().line() + ": " + plain(remark.text()) + " [" + rule + "]");
      byRule.merge(remark.rule(), 1, Integer::sum);
    }
    if (!byRule.isEmpty()) {
      log.accept("By rule:");
      byRule.forEach((rule, count) -> log.accept("  " + rule + ": " + count));
    }
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Text from the user's code may not start a line of its own, or steer the terminal. */
  private static String plain(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
