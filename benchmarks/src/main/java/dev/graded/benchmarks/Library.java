package dev.graded.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Guava: a large library that uses nothing of Graded. The measure profile fetches its sources. */
final class Library {
  private Library() {}

  /** Each source, by its path without the extension. */
  static Map<String, String> sources() throws IOException {
    Map<String, String> sources = new TreeMap<>();
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(jar("guava-.*-sources")));
        Stream<Path> files = Files.walk(jar.getPath("com"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        sources.put(file.toString().replace(".java", ""), Files.readString(file));
      }
    }
    return sources;
  }

  /** What it needs to compile. */
  static String classPath() {
    return Stream.of("failureaccess", "jspecify", "error_prone_annotations", "j2objc-annotations")
        .map(name -> jar(name + "-.*"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static String jar(String pattern) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(each -> new File(each).getName().matches(pattern + "\\.jar"))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("the class path has no " + pattern));
  }
}
