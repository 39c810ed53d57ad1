package dev.graded.processor.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file holds everyday leaks and correct idioms for one library, one a line. */
class ClientsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Aws",
        "Executors",
        "HttpClient4",
        "HttpClient5",
        "Jackson",
        "JaxRs",
        "Jpa",
        "Kafka",
        "Locks",
        "Netty",
        "OkHttp",
        "OpenTelemetry"
      })
  void theAuditFindsEachLeakAndAcceptsEachIdiom(String library) {
    Programs.checkAudit("clients/" + library);
  }

  @ParameterizedTest
  @ValueSource(strings = {"JaxRs", "Jpa"})
  void theVerdictsAreTheSameUnderTheOlderPackageNames(String library) throws IOException {
    try (InputStream in = getClass().getResourceAsStream("clients/" + library + ".java.txt")) {
      String program = new String(in.readAllBytes(), UTF_8).replace("jakarta.", "javax.");
      Programs.check(program, "-Xplugin:Graded audit");
    }
  }

  @Test
  void strictCodeGetsOnlyTheLinesThatAcceptMore() {
    Programs.checkFile("clients/Strict");
  }
}
