package dev.graded.maven;

import dev.graded.processor.check.review.Remark;
import dev.graded.processor.message.Misuse;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.codehaus.plexus.util.MatchPatterns;

/** The rules and paths that the user leaves out. */
record Exclusions(Path root, List<String> rules, MatchPatterns paths) {
  static Exclusions of(Path root, List<String> rules, List<String> paths)
      throws MojoFailureException {
    List<String> known =
        Stream.of(Misuse.values()).filter(Misuse::isRule).map(Misuse::name).toList();
    List<String> named = stripped(rules).toList();
    for (String rule : named) {
      if (!known.contains(rule)) {
        throw new MojoFailureException(
            "excludeRules names " + rule + ", which is no rule. The rules are " + known + ".");
      }
    }
    // A final ** also matches nothing, so each pattern covers a file, or a folder with all in it.
    List<String> patterns =
        stripped(paths)
            .map(path -> path.replace('\\', '/').replaceAll("^\\./|/$", "") + "/**")
            .map(path -> path.replace('/', File.separatorChar))
            .toList();
    return new Exclusions(root, named, MatchPatterns.from(patterns));
  }

  private static Stream<String> stripped(List<String> items) {
    return items.stream().filter(item -> item != null && !item.isBlank()).map(String::strip);
  }

  boolean covers(Remark remark) {
    return rules.contains(remark.rule())
        || paths.matches(root.relativize(remark.file()).toString(), true);
  }
}
