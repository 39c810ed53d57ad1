package dev.graded.processor.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What {@code -Xplugin:"Graded ..."} says.
 *
 * @param unknown the words that mean nothing
 */
record Options(
    boolean off, boolean warn, boolean strict, List<String> contracts, List<String> unknown) {
  private static final String CONTRACTS = "contracts=";
  private static final Set<String> SWITCHES = Set.of("off", "warn", "strict");

  static Options parse(String... arguments) {
    Set<String> switches = new HashSet<>();
    List<String> contracts = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    boolean inPath = false;
    for (String argument : arguments) {
      if (SWITCHES.contains(argument)) {
        switches.add(argument);
        inPath = false;
      } else if (argument.startsWith(CONTRACTS)) {
        contracts.add(argument.substring(CONTRACTS.length()));
        inPath = true;
      } else if (inPath) {
        // javac splits the flag at spaces, also those in a path.
        contracts.add(contracts.remove(contracts.size() - 1) + " " + argument);
      } else if (!argument.isEmpty()) {
        unknown.add(argument);
      }
    }
    return new Options(
        switches.contains("off"),
        switches.contains("warn"),
        switches.contains("strict"),
        contracts,
        unknown);
  }
}
