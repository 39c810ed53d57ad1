package dev.graded.processor.compiled;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** A test that compiles into a folder of its own. */
abstract class CompiledTest {
  @TempDir Path folder;

  Build build() throws IOException {
    return new Build(folder);
  }

  String run(String declarations, String body) throws Exception {
    return build().run(declarations, body);
  }
}
