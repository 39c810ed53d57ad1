package dev.graded.integration;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The invoker only sees that this outside module fails to build; this test sees why. */
class CarelessClientIT {
  @Test
  void requirementsAndGradesFromAnotherJarAreEnforced() throws IOException {
    String log =
        Files.readString(Path.of("target/it/two-modules/build.log"), StandardCharsets.ISO_8859_1);
    assertThat(log).containsMatch("Careless.java:\\[12,.*a receipt has two copies");
    assertThat(log).containsMatch("Careless.java:\\[16,.*Pin");
  }
}
