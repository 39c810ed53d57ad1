package dev.graded.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs groups of benchmarks, and prints the figures behind {@code docs/performance.md}. */
public final class Report {
  private interface Group {
    void run() throws Exception;
  }

  private Report() {}

  /** Takes a folder to work in, which is emptied, then "all" or groups with commas between them. */
  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(arguments[0]);
    RunTimes run = new RunTimes(folder, 5);
    CompileTimes compile = new CompileTimes(folder);
    Map<String, Group> groups = new LinkedHashMap<>();
    groups.put("request", () -> run.requests(300));
    groups.put("start", () -> new StartTimes(folder).boxes(101));
    groups.put(
        "operations",
        () ->
            run.operations(
                150, "list of 100", "list of 2000", "tree", "record", "immutable record"));
    groups.put("through", () -> run.operations(150, "ImmutableList of 100"));
    groups.put("reflection", () -> run.reflection(150, "list of 100", "tree", "record"));
    groups.put(
        "deep",
        () ->
            new RunTimes(folder, 3)
                .operations(
                    400,
                    "list of 100000",
                    "list of 1000000",
                    "tree 1000000 deep",
                    "rose tree 1000000 deep"));
    groups.put("box", () -> run.boxes(150));
    groups.put("processor", () -> compile.processor(200, 7));
    groups.put("scaling", () -> compile.scaling(200, 1));
    groups.put("checker", () -> compile.checker(200, 11));
    groups.put("library", () -> compile.library(7));

    List<String> chosen =
        arguments[1].equals("all")
            ? List.copyOf(groups.keySet())
            : List.of(arguments[1].split(",", -1));
    if (!groups.keySet().containsAll(chosen)) {
      throw new IllegalArgumentException(
          "measure takes all, or some of " + groups.keySet() + ", not " + arguments[1]);
    }
    Javac.delete(folder);
    Files.createDirectories(folder);
    for (String name : chosen) {
      System.out.println("\n## " + name);
      requireNonNull(groups.get(name)).run();
    }
  }

  static void heading(String... titles) {
    System.out.println();
    row((Object[]) titles);
    row(Collections.nCopies(titles.length, "---").toArray());
  }

  /** Starts a table of {@link #compare} rows. */
  static void comparisons(String unit) {
    heading("Work", unit, "Against", unit, "Ratio");
  }

  static void compare(String work, Samples time, String baseline, Samples baselineTime) {
    row(work, time, baseline, baselineTime, time.over(baselineTime));
  }

  static void row(Object... cells) {
    System.out.println(
        Stream.of(cells).map(Object::toString).collect(Collectors.joining(" | ", "| ", " |")));
  }
}
