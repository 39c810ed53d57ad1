package laws;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Sends the same requests to three runs of generated controllers: with no box and none of the
 * integrations, with no box, and with boxes.
 */
class MvcLawTest {
  private static final int SHAPES = 3 * Integer.getInteger("graded.scale", 1);
  private static final Predicate<String> HAS_A_SECRET = Pattern.compile(Leaf.MARK).asPredicate();

  @TempDir static Path folder;

  private static final List<Exchange> EXCHANGES = new ArrayList<>();
  private static Map<Exchange, String> boxedAnswers;
  private static Map<Exchange, String> plainAnswers;
  private static Map<Exchange, String> answersWithout;
  private static Server without;
  private static Server with;
  private static String boxedLog;

  @BeforeAll
  static void run() throws Exception {
    Random random = new Random(Long.getLong("graded.seed", 1));
    List<Shape> shapes = new ArrayList<>();
    for (int number = 0; number < SHAPES; number++) {
      shapes.add(Shape.random(random, number));
      EXCHANGES.addAll(Exchange.of(shapes.get(number), random));
    }
    Path plain = compile(shapes, false);
    without = new Server(folder, List.of(plain), false);
    with = new Server(folder, List.of(plain, compile(shapes, true)), true);
    FutureTask<Map<Exchange, String>> meanwhile = new FutureTask<>(() -> answers(without, "plain"));
    new Thread(meanwhile).start();
    boxedAnswers = answers(with, "boxed");
    // What follows has the same values with no box, and Spring does log those.
    boxedLog = with.log();
    plainAnswers = answers(with, "plain");
    answersWithout = meanwhile.get();
  }

  private static Map<Exchange, String> answers(Server server, String variant) throws Exception {
    Map<Exchange, String> answers = new IdentityHashMap<>();
    for (Exchange exchange : EXCHANGES) {
      answers.put(exchange, exchange.send(server, variant));
    }
    return answers;
  }

  @AfterAll
  static void stop() {
    for (Server server : new Server[] {without, with}) {
      if (server != null) {
        server.close();
      }
    }
  }

  private static Path compile(List<Shape> shapes, boolean boxed) throws IOException {
    Path out = Files.createDirectory(folder.resolve(boxed ? "boxed" : "plain"));
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-parameters", "-d", "" + out));
    for (Shape shape : shapes) {
      Path file = out.resolve("Shape" + shape.number() + ".java");
      arguments.add(Files.writeString(file, shape.source(boxed)).toString());
    }
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, said, said, arguments.toArray(String[]::new));
    assertWithMessage(said.toString(StandardCharsets.UTF_8)).that(status).isEqualTo(0);
    return out;
  }

  @Test
  void eachFormatIsAcceptedAndRefusedAndASecretWithNoBoxIsLogged() throws IOException {
    for (Format format : Format.values()) {
      assertWithMessage("%s", format)
          .that(
              EXCHANGES.stream()
                  .filter(exchange -> exchange.format() == format)
                  .map(exchange -> boxedAnswers.get(exchange).substring(0, 3))
                  .toList())
          .containsAtLeast("200", "400");
    }
    assertThat(HAS_A_SECRET.test(with.log())).isTrue();
  }

  @Test
  void theIntegrationsChangeNoAnswerWhereThereIsNoBox() {
    List<String> faults = new ArrayList<>();
    for (Exchange exchange : EXCHANGES) {
      compare(exchange, answersWithout.get(exchange), plainAnswers.get(exchange), faults);
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void contentsAndTheirNeighboursAreReadValidatedAndReportedAsWithNoBox() {
    List<String> faults = new ArrayList<>();
    for (Exchange exchange : EXCHANGES) {
      String plain = plainAnswers.get(exchange);
      String boxed = boxedAnswers.get(exchange);
      if (exchange.method().equals("page")) {
        compare(exchange, redacted(exchange.shape(), plain, boxed), boxed, faults);
      } else if (exchange.method().equals("echo")
          && exchange.shape().body().stream().anyMatch(Field::isSecret)) {
        compare(exchange, plain.substring(0, 3), boxed.substring(0, 3), faults);
      } else {
        compare(
            exchange,
            withoutKeys(exchange.shape(), plain),
            withoutKeys(exchange.shape(), boxed),
            faults);
      }
    }
    assertThat(faults).isEmpty();
  }

  /** The keys of a secret map are contents too, so the field of an error does not have them. */
  private static String withoutKeys(Shape shape, String answer) {
    String text = answer;
    for (Field field : shape.body()) {
      if (field.isSecret() && field.outside()) {
        text = text.replace(field.name() + "[b]", field.name() + "[]");
      }
    }
    return text;
  }

  /** The plain page, with the placeholder for each secret and with none of its options chosen. */
  private static String redacted(Shape shape, String plain, String boxed) {
    String page = plain;
    for (Field field : shape.shown()) {
      String input = "name=\"" + field.name() + "\" value=\"";
      // An empty field may be an absent box, or an empty text in one.
      String filled = boxed.contains(input + "\"") ? "[^\"]+" : "[^\"]*";
      if (field.isSecret()) {
        page =
            page.replaceAll(input + filled, input + "[redacted]")
                .replaceAll("(<select.*\"" + field.name() + "\".*) selected=\"selected\"", "$1");
      }
    }
    return page;
  }

  @Test
  void noSecretIsInTheLogOrInAnAnswer() {
    // Jackson lists the constants of an enum, and a page its options, whatever the input was.
    assertThat(boxedLog.replace("[HUNTER2, open]", "").lines().filter(HAS_A_SECRET).toList())
        .isEmpty();
    assertThat(
            EXCHANGES.stream()
                .filter(
                    each ->
                        HAS_A_SECRET.test(
                            boxedAnswers.get(each).replace("value=\"HUNTER2\">2", "")))
                .toList())
        .isEmpty();
  }

  @Test
  void theSchemasAreTheSameInAllThreeRuns() throws Exception {
    List<String> expected = schemas(without, "plain");
    assertThat(expected).contains("\"maxLength\" : 12,");
    assertThat(String.join("\n", schemas(with, "plain"))).isEqualTo(String.join("\n", expected));
    assertThat(String.join("\n", schemas(with, "boxed"))).isEqualTo(String.join("\n", expected));
  }

  private static List<String> schemas(Server server, String group) throws Exception {
    return server
        .get("/v3/api-docs/" + group)
        .replaceAll("127.0.0.1:\\d+|/" + group + "/", "")
        .lines()
        .map(String::strip)
        .toList();
  }

  private static void compare(Exchange exchange, String expected, String got, List<String> faults) {
    if (!expected.equals(got)) {
      faults.add("\n" + exchange + "\n  expected " + expected + "\n  but got  " + got);
    }
  }
}
