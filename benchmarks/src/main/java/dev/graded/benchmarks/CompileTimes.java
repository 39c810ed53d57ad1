package dev.graded.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times javac with and without the processor and the checker. */
record CompileTimes(Path folder) {
  /** How many types in a row mention one another. */
  private static final int RUN = 10;

  private static final String CHECKER_OFF = "-Xplugin:Graded off";

  void processor(int types, int turns) throws IOException, InterruptedException {
    Javac processed = graded(Programs.graded(types, RUN), CHECKER_OFF);
    List<Samples> times =
        measure(
            turns,
            processed,
            plain(processed.allSources()),
            Javac.of(
                folder,
                Programs.immutables(types, RUN),
                "-cp",
                Javac.IMMUTABLES,
                "-processorpath",
                Javac.IMMUTABLES),
            graded(Programs.graded(types, RUN), "-Xplugin:Graded"));
    heading();
    row("processor", times.get(0), "-proc:none", times.get(1));
    row("processor", times.get(0), "Immutables", times.get(2));
    row("processor and checker", times.get(3), "Immutables", times.get(2));
  }

  void scaling(int types, int turns) throws IOException, InterruptedException {
    heading();
    for (int run : List.of(RUN, Integer.MAX_VALUE)) {
      List<Samples> times =
          measure(
              turns,
              graded(Programs.graded(10 * types, run), CHECKER_OFF),
              graded(Programs.graded(types, run), CHECKER_OFF));
      row(
          10 * types + (run == RUN ? " types" : " types in two chains"),
          times.get(0),
          types + " such types",
          times.get(1));
    }
  }

  void checker(int classes, int turns) throws IOException, InterruptedException {
    heading();
    checker("checker, tracked values", Programs.tracked(classes), turns);
    checker("checker, none of our types", Programs.plain(classes), turns);
  }

  private void checker(String name, Map<String, String> sources, int turns)
      throws IOException, InterruptedException {
    List<Samples> times = measure(turns, graded(sources, "-proc:none"), plain(sources));
    row(name, times.get(0), "plain javac", times.get(1));
  }

  private Javac graded(Map<String, String> sources, String option) throws IOException {
    return Javac.of(
        folder, sources, "-cp", Javac.ANNOTATIONS, "-processorpath", Javac.PROCESSOR, option);
  }

  private Javac plain(Map<String, String> sources) throws IOException {
    return Javac.of(folder, sources, "-cp", Javac.ANNOTATIONS, "-proc:none");
  }

  /** The compilations take turns, so that a drift in the machine's speed meets all. */
  private static List<Samples> measure(int turns, Javac... compilations)
      throws IOException, InterruptedException {
    List<Samples> times = Stream.of(compilations).map(each -> new Samples()).toList();
    for (int turn = 0; turn < turns; turn++) {
      for (int i = 0; i < compilations.length; i++) {
        times.get(i).add(compilations[i].millis());
      }
    }
    return times;
  }

  private static void heading() {
    Report.heading("Compilation", "ms", "Against", "ms", "Ratio");
  }

  private static void row(String name, Samples time, String baseline, Samples baselineTime) {
    Report.row(name, time, baseline, baselineTime, time.over(baselineTime));
  }
}
