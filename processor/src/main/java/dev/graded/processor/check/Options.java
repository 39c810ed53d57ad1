package dev.graded.processor.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * What {@code -Xplugin:"Graded ..."} says.
 *
 * @param unknown the words that mean nothing
 */
public record Options(
    boolean off,
    boolean warn,
    boolean strict,
    boolean audit,
    List<String> contracts,
    @Nullable String baseline,
    @Nullable String sarif,
    @Nullable String inferred,
    List<String> unknown) {
  private static final Set<String> SWITCHES = Set.of("off", "warn", "strict", "audit");
  private static final Set<String> KEYS = Set.of("contracts=", "baseline=", "sarif=", "inferred=");

  public static Options parse(String... arguments) {
    Set<String> switches = new HashSet<>();
    Map<String, List<String>> files = new HashMap<>();
    List<String> unknown = new ArrayList<>();
    List<String> inPath = null;
    for (int i = 0; i < arguments.length; i++) {
      String argument = arguments[i];
      String key = keyOf(argument);
      if (KEYS.contains(key)) {
        inPath = files.computeIfAbsent(key, absent -> new ArrayList<>());
        inPath.add(argument.substring(key.length()));
      } else if (inPath != null && (!SWITCHES.contains(argument) || pathGoesOn(arguments, i))) {
        // javac splits the flag at spaces, also those in a path.
        inPath.add(inPath.remove(inPath.size() - 1) + " " + argument);
      } else if (SWITCHES.contains(argument)) {
        switches.add(argument);
        inPath = null;
      } else if (!argument.isEmpty()) {
        unknown.add(argument);
      }
    }
    return new Options(
        switches.contains("off"),
        switches.contains("warn"),
        switches.contains("strict"),
        switches.contains("audit"),
        files.getOrDefault("contracts=", List.of()),
        last(files.get("baseline=")),
        last(files.get("sarif=")),
        last(files.get("inferred=")),
        unknown);
  }

  /** That of a finding. The audit only warns, until a baseline says which findings are new. */
  Diagnostic.Kind severity() {
    return warn || (audit && baseline == null) ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
  }

  /** That of a fault of the checker's own. */
  Diagnostic.Kind failureSeverity() {
    return warn || audit ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
  }

  private static String keyOf(String argument) {
    return argument.substring(0, argument.indexOf('=') + 1);
  }

  /** Whether more of a path follows, as after the second word of {@code my audit files/a.txt}. */
  private static boolean pathGoesOn(String[] arguments, int from) {
    for (int i = from + 1; i < arguments.length && !KEYS.contains(keyOf(arguments[i])); i++) {
      if (arguments[i].matches(".*[./\\\\].*")) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable String last(@Nullable List<String> files) {
    return files == null ? null : files.get(files.size() - 1);
  }
}
