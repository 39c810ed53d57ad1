package dev.graded.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Times a whole process that prints one word, with and without a box around it. */
record StartTimes(Path folder) {
  private static final String PROGRAM =
      """
      import dev.graded.*;
      import dev.graded.grade.*;

      class Main {
        @Uses(max = 3) interface Tries {}

        public static void main(String[] arguments) {
          System.out.println(%s);
        }
      }
      """;

  void boxes(int turns) throws IOException, InterruptedException {
    List<Samples> times =
        Command.measure(
            turns,
            printing("\"word\""),
            printing("Box.of(Once.class, \"word\").get()"),
            printing("Box.of(Secret.class, \"word\").reveal(Secret.class)"),
            printing("Box.of(Tries.class, \"word\").get()"));
    Report.comparisons("ms");
    Report.compare("a Once box", times.get(1), "no box", times.get(0));
    Report.compare("a Secret box", times.get(2), "no box", times.get(0));
    Report.compare("a box of the user's own grade", times.get(3), "no box", times.get(0));
  }

  private Command printing(String expression) throws IOException, InterruptedException {
    Javac javac =
        Javac.of(folder, Map.of("Main", PROGRAM.formatted(expression)), "-cp", Javac.ANNOTATIONS);
    javac.millis();
    String path = "out" + File.pathSeparator + Javac.ANNOTATIONS;
    return () -> Command.run(javac.folder(), "java", List.of("-cp", path, "Main"));
  }
}
