package dev.graded.jackson;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.graded.Box;
import dev.graded.grade.Many;
import dev.graded.grade.Secret;
import dev.graded.jackson.Mappers.Format;
import dev.graded.jackson.Mappers.Mapper;
import dev.graded.laws.Twins;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cases that random types do not draw, or whose exact result matters. */
public abstract class BoxesInFormats {
  record Login(Box<Secret, String> password, int age) {}

  record Tags(Box<Secret, List<String>> tags) {}

  record Pins(Box<Secret, List<Integer>> pins) {}

  record Open(Box<Many, String> motto) {}

  record Vault(Box<Secret, Map<String, Box<Secret, Integer>>> pins) {}

  record Raw(@JsonRawValue Box<Many, Box<Secret, String>> json) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Voucher.class, name = "voucher"))
  interface Payment {}

  record Voucher(Box<Secret, String> code) implements Payment {}

  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  static final class Clerk {
    public int id;
    public Box<Secret, String> password;
    public Clerk boss;
    public Box<Many, Clerk> friend;
  }

  static final class Digest {
    final int hash;

    @JsonCreator
    Digest(@JsonProperty("password") Box<Secret, String> password) {
      hash = password.reveal(Secret.class).hashCode();
    }
  }

  static final class Picky {
    public void setKey(String key) throws IOException {
      if (key.length() < 32) {
        throw new IOException("short key " + key);
      }
    }
  }

  public static final class Outer {
    public Inner inner;

    @SuppressWarnings("ClassCanBeStatic") // Jackson makes such a class in a way of its own.
    public final class Inner {
      public Box<Secret, String> key;
    }
  }

  /** Names the types that the tests read. */
  record Types(
      Login login,
      Tags tags,
      Pins pins,
      Vault vault,
      Payment payment,
      Clerk clerk,
      List<Clerk> clerks,
      Digest digest,
      Outer outer,
      Box<Secret, Picky> picky,
      Box<Secret, String> text,
      Box<Secret, List<String>> list) {}

  private final Mappers mappers;

  protected BoxesInFormats(Mappers mappers) {
    this.mappers = mappers;
  }

  @Test
  void whatRelease020StoredIsReadAndWrittenAsItWas() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/stored-0.2.0.json")) {
      String stored = new String(in.readAllBytes(), UTF_8).strip();
      Mapper json = mappers.of(Format.JSON, true);
      assertThat(Outline.of(json.read(stored, Stored.class)))
          .isEqualTo(Outline.of(Stored.sample()));
      assertThat(json.write(Stored.sample(), Stored.class, true)).isEqualTo(stored);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          YAML | login   | password: @hunter2                                  | is malformed
          XML  | login   | <a><password>hunter2</password><age>x</age></a>     | line: 1
          XML  | login   | <a><password>x&hunter2;</password></a>              | is malformed
          XML  | clerk   | <a><id>1</id><password>hunter2</password><boss>2</boss></a> | Unresolved forward
          XML  | login   | <a><password b='c'>[redacted]</password></a>        | stands for contents
          XML  | text    | <a>[redacted]</a>                                   | stands for contents
          XML  | list    | <a>[redacted]</a>                                   | cannot read a value
          XML  | tags    | <a><tags><tags>[redacted]</tags></tags></a>         | stands for contents
          XML  | pins    | <a><pins><pins>[redacted]</pins></pins></a>         | stands for contents
          JSON | vault   | {'pins':{'hunter2':'x'}}                            | cannot read 'pins'
          JSON | payment | {'code':hunter2,'kind':'voucher'}                   | is malformed
          JSON | digest  | {'password':hunter2}                                | is malformed
          JSON | outer   | {'inner':{'key':hunter2}}                           | is malformed
          JSON | picky   | {'key':'hunter2'}                                   | (IOException)
          JSON | clerks  | [{'id':1,'friend':2},{'id':2}]                      | cannot be filled later
          """)
  void aFailedReadSaysWhyAndShowsNoSecret(Format format, String type, String input, String reason)
      throws NoSuchFieldException {
    String log = logOfReading(format, input, type(type));
    assertThat(log).contains(reason);
    assertThat(log).doesNotContain("hunter2");
  }

  @Test
  void aTypeWhoseBoxesAreAllOpenKeepsJacksonsSyntaxErrors() {
    assertThat(logOfReading(Format.JSON, "{'motto':carpe}", Open.class)).contains("'carpe'");
  }

  @Test
  void aBoxMayHoldAnObjectThatWasReadEarlier() throws IOException, NoSuchFieldException {
    var clerks =
        (List<?>) read(Format.JSON, "[{'id':1,'boss':2},{'id':2,'friend':1}]", type("clerks"));
    Clerk first = (Clerk) clerks.get(0);
    assertThat(first.boss.friend.get()).isSameInstanceAs(first);
  }

  @Test
  void anInnerClassWithABoxIsRead() throws IOException {
    var outer = (Outer) read(Format.JSON, "{'inner':{'key':'k'}}", Outer.class);
    assertThat(outer.inner.key.reveal(Secret.class)).isEqualTo("k");
  }

  @Test
  void aRawValueIsTheContentsOrThePlaceholder() throws IOException {
    Mapper json = mappers.of(Format.JSON, true);
    Raw raw = new Raw(Box.of(Many.class, Box.of(Secret.class, "[1]")));
    assertThat(json.write(raw, Raw.class, true)).isEqualTo("{\"json\":[1]}");
    assertThat(json.write(raw, Raw.class, false)).isEqualTo("{\"json\":\"[redacted]\"}");
  }

  @Test
  void aBoxOfNoListIsNotWrittenToXmlAsAListOfOneNull() throws IOException {
    assertThat(
            mappers
                .of(Format.XML, true)
                .write(new Tags(Box.of(Secret.class, null)), Tags.class, true))
        .isEqualTo("<root><tags/></root>");
  }

  private Object read(Format format, String input, Type type) throws IOException {
    return mappers.of(format, true).read(input.replace('\'', '"'), type);
  }

  private String logOfReading(Format format, String input, Type type) {
    return Twins.logOf(assertThrows(Exception.class, () -> read(format, input, type)));
  }

  private static Type type(String name) throws NoSuchFieldException {
    return Types.class.getDeclaredField(name).getGenericType();
  }
}
