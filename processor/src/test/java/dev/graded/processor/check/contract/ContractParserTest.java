package dev.graded.processor.check.contract;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContractParserTest {
  private static final String PLAIN =
      """
      com.acme.Café free
      # Déjà vu
      com.acme.Pool run(once Runnable, ..) settles
      """;

  @Test
  void aStoredFileKeepsItsMeaning() throws IOException {
    assertThat(stored().stream().map(ContractParserTest::describe))
        .containsExactly(
            "com.acme.Lease  [] {TYPE=LINEAR}",
            "com.acme.Cursor  [] {TYPE=RESOURCE, REPEATED_CLOSE=RECLOSES}",
            "com.acme.Buffer  [] {TYPE=FREE}",
            "com.acme.Bag  [] {TYPE=CONTAINER}",
            "com.acme.Pool new [Lease{ARGUMENT=TAKES}, java.lang.String[]{ARGUMENT=BORROWS},"
                + " int[]{ARGUMENT=IGNORES}] {}",
            "com.acme.Pool.Slot of [_{ARGUMENT=INSPECTS}, Map.Entry{ARGUMENT=LOOKS},"
                + " ..{ARGUMENT=SETTLES}] {RESULT=NEW}",
            "com.acme.Pool wrap* [Lease{ARGUMENT=WRAPS}, Lease{ARGUMENT=RETURNS}] {RESULT=LENT}",
            "com.acme.Bag * [_{ARGUMENT=ADDS}, Consumer{ARGUMENT=VISITS, RUNS=ONCE}]"
                + " {RECEIVER=BORROWS, RESULT=REMOVED}",
            "com.acme.Bag first [_{ARGUMENT=STUBS}, Supplier{RUNS=AT_MOST_ONCE, SECRECY=SHOWS}]"
                + " {RECEIVER=INSPECTS, RESULT=ITEM}",
            "com.acme.Bag pick [Runnable{RUNS=EITHER}, Supplier{RUNS=EITHER, SECRECY=CARRIES}]"
                + " {RECEIVER=CONSUMES, RESULT=ALIAS}",
            "com.acme.Pool.SHARED stop [] {RECEIVER=CLOSES, RESULT=FREE}",
            "com.acme.Pool drain [..{}] {RECEIVER=SETTLES, RESULT=MOCK}",
            "* isLive [] {RECEIVER=TESTS_OPEN}",
            "* isDone [] {RECEIVER=TESTS_CLOSED}",
            "* name [] {RECEIVER=IGNORES}",
            "com.acme.Pool plain [Lease{}] {}",
            "com.acme.Pool stock [stores{}, stores{ARGUMENT=TAKES}] {}",
            "com.acme.Table put [String{}, _{SECRECY=SHOWS, STORAGE=STORES}] {}",
            "com.acme.Gate enter [Lease{ARGUMENT=CLOSES}, opens{}, true{}] {RECEIVER=OPENS, RESULT=WRAPS}")
        .inOrder();
  }

  @Test
  void theStoredFileUsesEveryWord() throws IOException {
    assertThat(stored().stream().flatMap(ContractParserTest::words))
        .containsAtLeastElementsIn(List.of(Word.values()));
  }

  @Test
  void theManualGivesEveryWordWithAnExampleThatIsInventedOrShipped() throws IOException {
    List<Word> explained = new ArrayList<>();
    for (String row : Files.readAllLines(Path.of("../docs/contracts.md"))) {
      if (row.matches("\\| `[a-z-]+` \\|.*\\| `.*` \\|")) {
        String[] code = row.split("`", -1);
        ContractLine example = line(code[code.length - 2]);
        List<Word> used = words(example).filter(word -> word.text().equals(code[1])).toList();
        assertThat(used).isNotEmpty();
        if (!example.type().startsWith("com.acme.")) {
          assertThat(
                  new ContractFiles(false)
                      .shipped(example.type()).stream().map(ContractParserTest::describe))
              .contains(describe(example));
        }
        explained.addAll(used);
      }
    }
    assertThat(explained).containsAtLeastElementsIn(List.of(Word.values()));
  }

  static Stream<Named<byte[]>> savedForms() {
    String marked = "\ufeff" + PLAIN;
    return Stream.of(
        named("UTF-8 with a mark", marked.getBytes(UTF_8)),
        named("UTF-16LE with a mark", marked.replace("\n", "\r\n").getBytes(UTF_16LE)),
        named("UTF-16BE with a mark", marked.getBytes(UTF_16BE)),
        named("UTF-16LE", PLAIN.getBytes(UTF_16LE)),
        named("UTF-16BE", PLAIN.getBytes(UTF_16BE)),
        named("joined files", marked.replace("\n", "\n\ufeff").getBytes(UTF_8)),
        named("CRLF", PLAIN.replace("\n", "\r\n").getBytes(UTF_8)),
        named("CR", PLAIN.replace('\n', '\r').getBytes(UTF_8)),
        named("no last line break", PLAIN.strip().getBytes(UTF_8)),
        named("tabs", PLAIN.replace(' ', '\t').getBytes(UTF_8)),
        named("no-break spaces", PLAIN.replace(' ', '\u00a0').getBytes(UTF_8)),
        named("more spaces", PLAIN.replaceAll("[(),]", "  $0 ").indent(2).getBytes(UTF_8)),
        named("fewer spaces", PLAIN.replaceAll("([),]) ", "$1").getBytes(UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void aFileMeansTheSameHoweverItWasSaved(byte[] saved) {
    assertThat(parse(saved)).hasSize(2);
    assertThat(parse(saved)).isEqualTo(parse(PLAIN.getBytes(UTF_8)));
  }

  @Test
  void aCommentMayBeInALegacyCodePage() {
    assertThat(parse("# Déjà vu\na.B free".getBytes(ISO_8859_1))).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "#", "\ufeff", " \t\r\n# a.B wrong(\n"})
  void aFileMaySayNothing(String text) {
    assertThat(parse(text.getBytes(UTF_8))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.B                        | expected a word or a method after a.B
          a.B#m() free               | expected a word or a method after a.B
          a..B free                  | a..B is not the name of a class
          a/B m() free               | a/B is not the name of a class
          a.* m() free               | a.* is not the name of a class
          * free                     | * is not the name of a class
          a.B once                   | once is not a word for a class, which takes linear, resource,
          a.B Free                   | Free is not a word for a class
          a.B free linear            | linear cannot stand with free
          a.B m( free                | expected one pair of parentheses
          a.B m) free                | expected one pair of parentheses
          a.B m)( free               | expected one pair of parentheses
          a.B.m() free               | expected a class, a space and a method before
          a.B void m() free          | expected a class, a space and a method before
          a.B <init>() free          | <init> is not the name of a method
          a.B *m() free              | *m is not the name of a method
          a.B m(List<String>)        | write the types of parameters with no type arguments
          a.B m(int,)                | expected a parameter between the commas
          a.B m(once)                | expected a type, _ or .. after once
          a.B m(.., int)             | .. must come last
          a.B m(...)                 | ... is not the name of a type
          a.B m(int[)                | int[ is not the name of a type
          a.B m(Reader in)           | Reader is not a word for a parameter, which takes ignores,
          a.B m(takes looks _)       | looks cannot stand with takes
          a.B m(once either _)       | either cannot stand with once
          a.B m() takes              | takes is not a word for a method, which takes ignores,
          a.B m() new free           | free cannot stand with new
          a.B m() closes settles     | settles cannot stand with closes
          a.B m() free;              | free; is not a word for a method
          """)
  void aMalformedLineIsReportedWithItsFileAndLineAndTheOthersAreKept(String text, String why) {
    List<String> problems = new ArrayList<>();
    List<ContractLine> lines =
        ContractParser.parse(
            "pool.txt",
            ("a.First free\r\n\r\n" + text + "\r\na.Last free").getBytes(UTF_8),
            (where, problem) -> problems.add(where + ": " + problem));
    assertThat(problems).hasSize(1);
    assertThat(problems.get(0)).startsWith("pool.txt:3: " + why);
    assertThat(lines.stream().map(ContractLine::where)).containsExactly("pool.txt:1", "pool.txt:4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          read()                | read    |                          | true
          read()                | read    | int                      | false
          read()                | readAll |                          | false
          read*()               | read    |                          | true
          read*()               | readAll |                          | true
          *()                   | new     |                          | false
          new*()                | new     |                          | false
          new()                 | new     |                          | true
          m(Reader)             | m       | java.io.Reader           | true
          m(Reader)             | m       | java.io.FileReader       | false
          m(java.util.Date)     | m       | java.sql.Date            | false
          m(Map.Entry)          | m       | java.util.Map.Entry      | true
          m(Object...)          | m       | java.lang.Object[]       | true
          m(Object)             | m       | java.lang.Object[]       | false
          m(_)                  | m       |                          | false
          m(_, int)             | m       | long int                 | true
          m(int, ..)            | m       | int                      | true
          m(int, ..)            | m       | int long long            | true
          m(int, ..)            | m       |                          | false
          """)
  void aLineCoversMembersByNameAndErasedTypes(
      String member, String name, String types, boolean covered) {
    ContractLine line = line("a.B " + member);
    List<String> erased = types == null ? List.of() : List.of(types.split(" "));
    assertThat(line.names(name) && line.accepts(erased)).isEqualTo(covered);
  }

  @Test
  void theWordsOfTheRestApplyToEachRemainingParameter() {
    ContractLine line = line("a.B m(int, shows ..)");
    assertThat(line.word(0, Word.Topic.SECRECY)).isNull();
    assertThat(line.word(1, Word.Topic.SECRECY)).isEqualTo(Word.SHOWS);
    assertThat(line.word(5, Word.Topic.SECRECY)).isEqualTo(Word.SHOWS);
  }

  private static List<ContractLine> stored() throws IOException {
    try (InputStream in = ContractParserTest.class.getResourceAsStream("stored.contracts")) {
      return parse(in.readAllBytes());
    }
  }

  private static ContractLine line(String text) {
    return parse(text.getBytes(UTF_8)).get(0);
  }

  private static List<ContractLine> parse(byte[] bytes) {
    return ContractParser.parse("pool.txt", bytes, (where, why) -> fail(where + ": " + why));
  }

  private static Stream<Word> words(ContractLine line) {
    return Stream.concat(
            Stream.of(line.words()), line.parameters().stream().map(ContractLine.Parameter::words))
        .map(Map::values)
        .flatMap(values -> values.stream());
  }

  private static String describe(ContractLine line) {
    List<String> parameters =
        line.parameters().stream().map(each -> each.type() + each.words()).toList();
    return line.type() + " " + line.member() + " " + parameters + " " + line.words();
  }
}
