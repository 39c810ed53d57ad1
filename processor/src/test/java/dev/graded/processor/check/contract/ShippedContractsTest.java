package dev.graded.processor.check.contract;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ShippedContractsTest {
  private static final Pattern SINCE = Pattern.compile("# since (\\d+)$");
  private static final String AUDIT = "audit/";

  /** The files about the JDK and other people's libraries. */
  static List<String> files() throws IOException, URISyntaxException {
    Path folder = Path.of(ContractFiles.class.getResource("any.txt").toURI()).getParent();
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
          .filter(name -> name.endsWith(".txt"))
          .filter(name -> !name.equals("any.txt") && !name.equals("dev.graded.txt"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void eachLineFitsTheClassFilesOfItsLibrary(String file) throws IOException {
    String text = read(file);
    List<String> texts = text.lines().toList();
    List<ContractLine> lines = parse(file, text);
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String where = lines.get(i).where();
      String source = texts.get(Integer.parseInt(where.substring(file.length() + 1)) - 1);
      Matcher since = SINCE.matcher(source);
      if (!since.find() || Integer.parseInt(since.group(1)) <= Runtime.version().feature()) {
        for (String fault : LineCheck.faults(lines.get(i), lines.subList(0, i))) {
          faults.add(where + ": " + fault + "\n");
        }
      }
    }
    assertThat(lines).isNotEmpty();
    assertThat(faults).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("files")
  void eachLineIsFoundByTheNameOfItsClass(String file) throws IOException {
    ContractFiles audit = new ContractFiles(true);
    ContractFiles plain = new ContractFiles(false);
    for (ContractLine line : parse(file, read(file))) {
      assertThat(audit.shipped(line.type())).contains(line);
      assertThat(plain.shipped(line.type()).contains(line)).isEqualTo(!file.startsWith(AUDIT));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          java.io.Scroll free                                       | there is no such class
          java.lang.System.log println(shows _)                     | there is no such class
          java.io.Reader reed()                                     | it matches no member
          java.io.Reader read(long)                                 | it matches no member
          java.util.ArrayList stream() free                         | it matches no member
          java.io.Reader read(..); java.io.Reader read() inspects   | earlier lines shadow it
          java.io.Reader free; java.io.Reader recloses              | earlier lines shadow it
          java.io.Reader linear                                     | linear is for users only
          java.io.Reader transferTo(borrows _)                      | borrows is for users only
          java.io.File free                                         | free does not fit
          java.util.List container                                  | container does not fit
          java.io.Reader nullReader() alias                         | alias does not fit
          java.io.Reader nullReader() settles                       | settles does not fit
          java.io.Reader read() tests-open                          | tests-open does not fit
          java.io.Reader read() free                                | free does not fit
          java.io.Reader read() ignores                             | ignores does not fit
          java.io.Reader read() mock                                | mock does not fit
          java.io.Reader transferTo(wraps _)                        | wraps does not fit
          java.io.Reader transferTo(adds _)                         | adds does not fit
          java.io.Reader transferTo(returns _)                      | returns does not fit
          java.io.Reader transferTo(ignores _)                      | ignores does not fit
          java.util.Optional get() new                              | new does not fit
          java.util.function.Supplier get() item                    | item does not fit
          java.lang.Thread new(once _)                              | once does not fit
          java.util.Optional ifPresentOrElse(either _, _)           | either does not fit
          java.util.concurrent.Executor execute(visits _)           | visits does not fit
          java.sql.PreparedStatement setString(int, stores _)       | stores does not fit
          """)
  void anUntrueLineIsNoticed(String text, String fault) {
    List<ContractLine> lines = parse("untrue.txt", text.replace(';', '\n'));
    int last = lines.size() - 1;
    assertThat(String.join("\n", LineCheck.faults(lines.get(last), lines.subList(0, last))))
        .startsWith(fault);
  }

  private static String read(String file) throws IOException {
    try (InputStream in = ContractFiles.class.getResourceAsStream(file)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static List<ContractLine> parse(String file, String text) {
    return ContractParser.parse(
        file, text.getBytes(UTF_8), (where, why) -> fail(where + ": " + why));
  }
}
