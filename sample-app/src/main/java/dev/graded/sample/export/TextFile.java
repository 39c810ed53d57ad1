package dev.graded.sample.export;

import dev.graded.Linear;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;

/** An open file. It is linear, so the compiler sees that it is closed or handed on, once. */
@Linear
final class TextFile implements Closeable {
  private final Writer writer;

  TextFile(Disk disk, String name) throws IOException {
    writer = disk.create(name);
  }

  void line(String text) throws IOException {
    writer.write(text + "\n");
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }
}
