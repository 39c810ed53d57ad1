package dev.graded.processor.check.review;

import java.io.File;
import java.nio.file.Path;

/** Paths as every system writes them in our files. */
final class FileNames {
  private FileNames() {}

  static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  /** A file on another drive stays absolute. */
  static String relative(Path folder, Path file) {
    return slashed(folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file);
  }
}
