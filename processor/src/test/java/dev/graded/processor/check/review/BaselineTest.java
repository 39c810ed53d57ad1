package dev.graded.processor.check.review;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stored format. Its sample is what release 0.3.0 wrote, and is never edited. */
class BaselineTest {
  @TempDir Path folder;

  private static String frozen() throws IOException {
    try (InputStream in = BaselineTest.class.getResourceAsStream("baseline-0.3.0.txt")) {
      return new String(in.readAllBytes(), UTF_8).replace("\r", "");
    }
  }

  private Path file() {
    return folder.resolve("graded-baseline.txt");
  }

  private Remark remark(String rule, String file, String member, String variable) {
    Path path = folder.resolve(file).normalize();
    return new Remark(rule, path, new Remark.Position(1, 1), member, variable, "", false, null);
  }

  private List<Remark> sample() {
    return List.of(
        remark("OTHER_RULE", "c++/100% #1\n.java", "Odd.static{}", "FileReader()"),
        remark("FIRST_RULE", "src/Store.java", "Store.Shelf.load(Path)", "in"),
        remark("FIRST_RULE", "my app/src/Café.java", "Café.new(String,int[])", "entrée"),
        remark("FIRST_RULE", "src/Store.java", "Store.Shelf.load(Path)", "in"),
        remark("FIRST_RULE", "../shared/Old.java", "Old", ""));
  }

  @Test
  void theSameFindingsStillGiveTheFrozenText() throws Exception {
    Baseline.empty(file()).write(sample(), List.of());
    assertThat(Files.readString(file())).isEqualTo(frozen());
  }

  static Stream<Named<byte[]>> waysToSaveIt() throws IOException {
    String text = frozen();
    return Stream.of(
        named("as written", text.getBytes(UTF_8)),
        named("with a byte-order mark", ("\ufeff" + text).getBytes(UTF_8)),
        named("in UTF-16", text.getBytes(UTF_16)),
        named("by PowerShell", ("\ufeff" + text.replace("\n", "\r\n")).getBytes(UTF_16LE)),
        named("in UTF-16 with no mark", text.getBytes(UTF_16LE)),
        named("with carriage returns", text.replace('\n', '\r').getBytes(UTF_8)),
        named("with no last line break", text.strip().getBytes(UTF_8)),
        named("in columns", text.replace(" ", " \t\u00a0").getBytes(UTF_8)),
        named("with remarks", text.replace("\n", " # why\n\n  ").getBytes(UTF_8)),
        named("with backslashes", text.replace('/', '\\').getBytes(UTF_8)),
        named("with a leading dot", text.replace(" src/", " ./src/").getBytes(UTF_8)),
        named("decomposed", Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("waysToSaveIt")
  void eachLineAcceptsOneFinding(byte[] saved) throws Exception {
    Baseline baseline = Baseline.read(Files.write(file(), saved));
    assertThat(sample().stream().filter(baseline::accept).toList()).isEqualTo(sample());
    assertThat(sample().stream().filter(baseline::accept).toList()).isEmpty();
    assertThat(baseline.stale(List.of())).isEqualTo(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=======",
        "RULE A.java A.f()",
        "RULE my app/A.java A.f() in",
        "rule A.java A.f() in",
        "RULE 100%.java A.f() in",
        "RULE Café.java A.f() in",
        "RULE A.java A.f() \0"
      })
  void aMalformedLineIsAnErrorWithItsNumber(String line) throws IOException {
    Files.writeString(file(), "# à nous\n\n" + line + "\n", ISO_8859_1);
    assertThat(assertThrows(ReviewException.class, () -> Baseline.read(file())))
        .hasMessageThat()
        .contains("graded-baseline.txt:3: cannot read this line");
  }

  @Test
  void anEmptyFileAcceptsNothing() throws Exception {
    assertThat(Baseline.read(Files.createFile(file())).accept(sample().get(0))).isFalse();
  }

  @Test
  void writingKeepsTheLinesOfFilesThatAreThereButWereNotChecked() throws Exception {
    Path mended = Files.createFile(folder.resolve("Mended.java"));
    Files.createFile(folder.resolve("Other.java"));
    Files.writeString(file(), "R Gone.java A in\nR Mended.java A in\nR Other.java A in\n");
    Baseline.read(file()).write(List.of(remark("R", "New.java", "A", "in")), List.of(mended));
    assertThat(Files.readString(file())).endsWith(".\nR New.java A in\nR Other.java A in\n");
  }
}
