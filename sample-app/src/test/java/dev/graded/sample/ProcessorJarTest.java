package dev.graded.sample;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ProcessorJarTest {
  @Test
  void anotherJavaPoetOnThePathCannotBePickedUp() throws IOException {
    URL emitter = ProcessorJarTest.class.getResource("/dev/graded/processor/emit/Emitter.class");
    assumeTrue(emitter.getProtocol().equals("jar"), "JavaPoet is relocated when the jar is built");
    try (InputStream in = emitter.openStream()) {
      String references = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
      assertThat(references).contains("dev/graded/processor/shaded/javapoet");
      assertThat(references).doesNotContain("com/palantir");
    }
  }
}
