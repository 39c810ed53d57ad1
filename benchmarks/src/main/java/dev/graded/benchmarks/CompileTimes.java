package dev.graded.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times javac with and without the processor and the checker. */
record CompileTimes(Path folder) {
  /** How many types in a row mention one another. */
  private static final int RUN = 10;

  /** The checker is on, as it is for a user. */
  void processor(int count, int turns) throws IOException, InterruptedException {
    Report.comparisons("ms");
    processor(count + " small records", Programs.small(count), turns);
    processor(count + " linked records", Programs.linked(count, RUN), turns);
  }

  private void processor(String name, List<Programs.Type> types, int turns)
      throws IOException, InterruptedException {
    Javac processed = graded(Programs.graded(types));
    Javac immutables =
        Javac.of(
            folder,
            Programs.immutables(types),
            "-cp",
            Javac.IMMUTABLES,
            "-processorpath",
            Javac.IMMUTABLES);
    List<Samples> times =
        Command.measure(turns, processed, immutables, plain(processed.allSources()));
    Report.compare(name, times.get(0), "Immutables", times.get(1));
    Report.compare(name, times.get(0), "-proc:none", times.get(2));
  }

  void scaling(int count, int turns) throws IOException, InterruptedException {
    Report.comparisons("ms");
    for (int run : List.of(RUN, Integer.MAX_VALUE)) {
      List<Samples> times =
          Command.measure(
              turns,
              graded(Programs.graded(Programs.linked(10 * count, run))),
              graded(Programs.graded(Programs.linked(count, run))));
      Report.compare(
          10 * count + (run == RUN ? " linked records" : " records in two chains"),
          times.get(0),
          count + " such records",
          times.get(1));
    }
  }

  void checker(int classes, int turns) throws IOException, InterruptedException {
    Map<String, String> sources = Programs.tracked(classes);
    List<Samples> times =
        Command.measure(turns, graded(sources), graded(sources, "-proc:none"), plain(sources));
    Report.comparisons("ms");
    Report.compare("tracked values", times.get(0), "plain javac", times.get(2));
    Report.compare("tracked values, the checker alone", times.get(1), "plain javac", times.get(2));
  }

  void library(int turns) throws IOException, InterruptedException {
    Map<String, String> sources = Library.sources();
    String path = Library.classPath() + File.pathSeparator + Javac.ANNOTATIONS;
    String idle = IdleProcessor.class.getName();
    List<Samples> times =
        Command.measure(
            turns,
            Javac.of(folder, sources, "-cp", path, "-proc:none"),
            Javac.of(folder, sources, "-cp", path, "-processorpath", Javac.PROCESSOR),
            Javac.of(folder, sources, "-cp", path, "-processorpath", Javac.PROCESSOR, "-proc:none"),
            Javac.of(
                folder,
                sources,
                "-cp",
                path,
                "-processorpath",
                Javac.BENCHMARKS,
                "-processor",
                idle));
    Report.comparisons("ms");
    Report.compare("Guava", times.get(1), "plain javac", times.get(0));
    Report.compare("Guava, the checker alone", times.get(2), "plain javac", times.get(0));
    Report.compare(
        "Guava, a processor that does nothing", times.get(3), "plain javac", times.get(0));
  }

  private Javac graded(Map<String, String> sources, String... more) throws IOException {
    Stream<String> paths = Stream.of("-cp", Javac.ANNOTATIONS, "-processorpath", Javac.PROCESSOR);
    return Javac.of(folder, sources, Stream.concat(paths, Stream.of(more)).toArray(String[]::new));
  }

  private Javac plain(Map<String, String> sources) throws IOException {
    return Javac.of(folder, sources, "-cp", Javac.ANNOTATIONS, "-proc:none");
  }
}
