package dev.graded.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Something that runs in a new JVM, and is timed by the wall clock. */
interface Command {
  /** Runs it, and gives the time that passed. */
  double millis() throws IOException, InterruptedException;

  /** Runs a tool of this JDK in {@code folder}, and gives the time that passed. */
  static double run(Path folder, String tool, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
    Path log = folder.resolve("log");
    ProcessBuilder process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    long start = System.nanoTime();
    if (process.start().waitFor() != 0) {
      throw new IOException(tool + " failed:\n" + Files.readString(log));
    }
    return (System.nanoTime() - start) / 1e6;
  }

  /** The commands take turns, so that a drift in the machine's speed meets all. */
  static List<Samples> measure(int turns, Command... commands)
      throws IOException, InterruptedException {
    List<Samples> times = Stream.of(commands).map(each -> new Samples()).toList();
    for (int turn = 0; turn < turns; turn++) {
      for (int i = 0; i < commands.length; i++) {
        times.get(i).add(commands[i].millis());
      }
    }
    return times;
  }
}
