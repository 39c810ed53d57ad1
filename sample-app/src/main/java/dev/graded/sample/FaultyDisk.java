package dev.graded.sample;

import dev.graded.sample.export.Disk;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** Real files in a folder. Each close is logged, and those of the {@code failing} files throw. */
record FaultyDisk(Path folder, Set<String> failing, PrintStream log) implements Disk {
  @Override
  public Writer create(String name) throws IOException {
    return new FilterWriter(Files.newBufferedWriter(folder.resolve(name))) {
      @Override
      public void close() throws IOException {
        super.close();
        log.println("closing " + name);
        if (failing.contains(name)) {
          throw new IOException("no space left for " + name);
        }
      }
    };
  }
}
