package dev.graded.sample.export;

import java.io.IOException;
import java.io.Writer;

/** Where an export goes. */
public interface Disk {
  /** Opens a new file, which the caller must close. */
  Writer create(String name) throws IOException;
}
