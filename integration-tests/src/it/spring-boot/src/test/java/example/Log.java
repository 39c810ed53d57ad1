package example;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Captures all that the service prints, and fails a test during which it printed a secret. */
final class Log implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
  /** Each secret that the tests send holds one of these. */
  static final String SECRET = "hunter2|7777777";

  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final PrintStream out = System.out;
  private final PrintStream err = System.err;

  /** What was printed since the last test ended. */
  String text() {
    return printed.toString(UTF_8);
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    PrintStream capture = new PrintStream(printed, true, UTF_8);
    System.setOut(capture);
    System.setErr(capture);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    String text;
    synchronized (printed) {
      text = text();
      printed.reset();
    }
    assertThat(text).doesNotContainMatch(SECRET);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    System.setOut(out);
    System.setErr(err);
    afterEach(context);
  }
}
