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
record Javac(Path folder, List<Path> sources, List<String> options) {
  static final String ANNOTATIONS = jarOf("dev.graded.Box");
  static final String PROCESSOR =
      ANNOTATIONS + File.pathSeparator + jarOf("dev.graded.processor.GradedProcessor");
  static final String IMMUTABLES = jarOf("org.immutables.value.Value");

  /** Writes {@code sources} into a new folder under {@code parent}. */
  static Javac of(Path parent, Map<String, String> sources, String... options) throws IOException {
    Path folder = Files.createTempDirectory(parent, "javac");
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      files.add(Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue()));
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

  /** Compiles into an empty folder, and gives the time that passed. */
  double millis() throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    delete(out);
    Files.createDirectories(out);
    Path list =
        Files.write(
            folder.resolve("sources"),
            sources.stream().map(each -> each.getFileName().toString()).toList());
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
    command.addAll(
        List.of(
            "-J-Xms2g", "-J-Xmx2g", "-J-XX:+UseSerialGC", "-d", "out", "@" + list.getFileName()));
    command.addAll(options);
    Path log = folder.resolve("log");
    ProcessBuilder javac =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    long start = System.nanoTime();
    if (javac.start().waitFor() != 0) {
      throw new IOException("javac failed:\n" + Files.readString(log));
    }
    return (System.nanoTime() - start) / 1e6;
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
