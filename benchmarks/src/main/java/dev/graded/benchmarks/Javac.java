package dev.graded.benchmarks;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One compilation, run as a build tool would first run it: in a new JVM. */
record Javac(Path folder, List<Path> sources, List<String> options) implements Command {
  static final String ANNOTATIONS = jarOf("dev.graded.Box");
  static final String PROCESSOR =
      ANNOTATIONS + File.pathSeparator + jarOf("dev.graded.processor.GradedProcessor");
  static final String BENCHMARKS = jarOf(Javac.class.getName());
  static final String IMMUTABLES = jarOf("org.immutables.value.Value");

  /** Writes {@code sources} into a new folder under {@code parent}. */
  static Javac of(Path parent, Map<String, String> sources, String... options) throws IOException {
    Path folder = Files.createTempDirectory(parent, "javac");
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = folder.resolve(source.getKey() + ".java");
      Files.createDirectories(file.resolve("..").normalize());
      files.add(Files.writeString(file, source.getValue()));
    }
    return new Javac(folder, files, List.of(options));
  }

  /** Runs this compilation, and gives the sources that it was given and those that it generated. */
  Map<String, String> allSources() throws IOException, InterruptedException {
    millis();
    Map<String, String> all = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        all.put(file.getFileName().toString().replace(".java", ""), Files.readString(file));
      }
    }
    return all;
  }

  /** Compiles into an empty folder. */
  @Override
  public double millis() throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    delete(out);
    Files.createDirectories(out);
    Files.write(
        folder.resolve("sources"),
        sources.stream().map(each -> folder.relativize(each).toString()).toList());
    List<String> arguments = new ArrayList<>(List.of("-J-Xms2g", "-J-Xmx2g", "-J-XX:+UseSerialGC"));
    arguments.addAll(List.of("-encoding", "UTF-8", "-d", "out", "@sources"));
    arguments.addAll(options);
    return Command.run(folder, "javac", arguments);
  }

  static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static String jarOf(String className) {
    try {
      return Path.of(
              Class.forName(className).getProtectionDomain().getCodeSource().getLocation().toURI())
          .toString();
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new IllegalStateException("cannot find the jar of " + className, e);
    }
  }
}
