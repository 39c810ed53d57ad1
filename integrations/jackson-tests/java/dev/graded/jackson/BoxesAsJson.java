package dev.graded.jackson;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.graded.Box;
import dev.graded.grade.AtLeastOnce;
import dev.graded.grade.Dynamic;
import dev.graded.grade.Grade;
import dev.graded.grade.Labels;
import dev.graded.grade.Many;
import dev.graded.grade.Meet;
import dev.graded.grade.Never;
import dev.graded.grade.Once;
import dev.graded.grade.Public;
import dev.graded.grade.Secret;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.Type;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What both versions of Jackson must do with boxes. Each module runs it with its own. */
public abstract class BoxesAsJson {
  @Labels("pii")
  interface Personal {}

  record Card(String number, int month) {
    Card {
      if (!number.matches("\\d+")) {
        throw new IllegalArgumentException("bad number " + number);
      }
    }
  }

  record Home(String city, Box<Secret, byte[]> key) {}

  record Account(
      String name,
      Box<Many, String> motto,
      Box<Secret, String> password,
      Box<Once, String> token,
      Box<Personal, Card> card,
      Box<Public, Home> home,
      List<Box<Secret, Integer>> codes,
      Map<String, Box<Secret, String>> keys,
      Box<Secret, String> note) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Cash.class, name = "cash"),
    @JsonSubTypes.Type(value = Voucher.class, name = "voucher")
  })
  sealed interface Payment {}

  record Cash(int cents) implements Payment {}

  record Voucher(Box<Secret, String> code) implements Payment {}

  record Till(Box<Secret, Payment> last, Box<Many, List<Payment>> all) {}

  record Generic<R, A>(Box<R, A> value) {}

  record Chain(int link, Box<Many, Chain> next) {}

  record Born(@JsonFormat(pattern = "yyyy", timezone = "UTC") Box<Personal, Date> year) {}

  record Sparse(@JsonInclude(JsonInclude.Include.NON_EMPTY) Box<Secret, String> text) {}

  record Plain(int count) {}

  record Broken(String secret) {
    @Override
    public String secret() {
      throw new IllegalStateException("cannot give " + secret);
    }
  }

  static final class Bean {
    public Box<Secret, String> pin;
    public int age;
    @JsonUnwrapped public Inner inner;
  }

  static final class Inner {
    public Box<Secret, String> key;
  }

  /** Names the generic types that the tests read. */
  @SuppressWarnings("ArrayRecordComponent") // It is never made.
  record Types(
      Account account,
      Payment payment,
      Bean bean,
      Generic<Secret, Integer> generic,
      Box<Secret, Integer> number,
      Box<Secret, Map<String, Integer>> scores,
      Box<Many, Integer> open,
      List<Box<Secret, String>> list,
      Map<String, Box<Secret, String>> map,
      Box<Secret, String>[] array,
      Box<Dynamic, String> dynamic,
      Box<Meet<Once, Secret>, String> meet,
      Box<?, String> wildcard,
      Box<String, String> text) {}

  private final Json json;

  protected BoxesAsJson(Json json) {
    this.json = json;
  }

  @Test
  void theStoredFormatIsReadAtTheDeclaredGrades() throws IOException {
    Account account = stored();
    assertThat(account.motto().get()).isEqualTo("carpe diem");
    assertThat(account.password().grade()).isEqualTo(Grade.of(Secret.class));
    assertThat(account.password().reveal(Secret.class)).isEqualTo("hunter2");
    assertThat(account.token().extract()).isEqualTo("t-1");
    assertThat(account.card().reveal(Personal.class)).isEqualTo(new Card("4242", 7));
    assertThat(account.home().get().key().reveal(Secret.class)).isEqualTo(new byte[] {1, 2});
    assertThat(account.codes().get(1).reveal(Secret.class)).isEqualTo(22);
    assertThat(account.keys().get("mail").reveal(Secret.class)).isEqualTo("k-1");
  }

  @Test
  void withNoClearanceOnlyOpenBoxesAreWrittenAndNothingIsSpent() throws IOException {
    Account account = stored();
    assertThat(json.write(account)).isEqualTo(fixture("redacted"));
    assertThat(json.writeFields(account)).isEqualTo(fixture("redacted"));
    assertThat(account.token().extract()).isEqualTo("t-1");
  }

  @Test
  void aClearanceWritesTheStoredFormatAndSpendsAUse() throws IOException {
    Account account = stored();
    assertThat(revealed(account, Secret.class)).isEqualTo(fixture("revealed"));
    assertThat(logOf(() -> revealed(account, Secret.class))).contains("used up");
  }

  @Test
  void aClearanceThatLacksALabelFailsTheWrite() {
    assertThat(logOf(() -> revealed(Box.of(Secret.class, "hunter2"), Personal.class)))
        .contains("clearance for {all labels}");
  }

  @Test
  void aBoxIsOpenOnlyIfItHasEndlessUsesToGive() throws IOException {
    var owed = Box.of(AtLeastOnce.class, 1);
    var moved = Box.of(Once.class, 2);
    moved.extract();
    var boxes =
        List.of(
            owed,
            moved,
            Box.of(Never.class, 3),
            Box.of(Grade.sensitivity(9), 4),
            Box.of(Grade.unrestricted(), null));
    assertThat(json.write(boxes))
        .isEqualTo("[1,\"[redacted]\",\"[redacted]\",\"[redacted]\",null]");
    assertThat(owed.remaining()).isEqualTo(Grade.of(AtLeastOnce.class));
  }

  @ParameterizedTest
  @ValueSource(strings = {"password", "motto", "card"})
  void thePlaceholderIsNotReadBack(String name) {
    assertThat(logOf(() -> read("{'" + name + "':'[redacted]'}", Account.class)))
        .contains("cannot read '" + name + "' from \"[redacted]\"");
  }

  @Test
  void nullAndAnAbsentValueGiveNoBox() throws IOException {
    Account account = read("{'password':null,'codes':[null]}", Account.class);
    assertThat(account.password()).isNull();
    assertThat(account.token()).isNull();
    assertThat(account.codes()).containsExactly((Object) null);
  }

  @Test
  void theOutputDoesNotTellThatASecretIsNullOrEmpty() throws IOException {
    for (String contents : new String[] {null, ""}) {
      assertThat(json.write(new Sparse(Box.of(Secret.class, contents))))
          .isEqualTo("{\"text\":\"[redacted]\"}");
    }
  }

  @ParameterizedTest
  @CsvSource({"dynamic, Dynamic", "meet, Meet", "wildcard, unknown", "text, String"})
  void aTypeThatFixesNoGradeIsRefused(String type, String grade) {
    assertThat(logOf(() -> json.read("\"a\"", type(type))))
        .contains("cannot make a box whose grade is " + grade);
  }

  @Test
  void aTypeVariableTakesItsGradeFromTheTypeThatIsRead() throws IOException {
    var generic = (Generic<?, ?>) json.read("{\"value\":\"7\"}", type("generic"));
    assertThat(generic.value().grade()).isEqualTo(Grade.of(Secret.class));
    assertThat(generic.value().reveal(Secret.class)).isEqualTo(7);
    assertThat(logOf(() -> read("{'value':7}", Generic.class))).contains("grade is unknown");
  }

  @Test
  void contentsKeepTheirTypeIdsFormatsAndRecursion() throws IOException {
    roundTrip(
        "{'last':{'kind':'voucher','code':'v'},'all':[{'kind':'cash','cents':5}]}", Till.class);
    roundTrip("{'year':'1815'}", Born.class);
    roundTrip("{'link':1,'next':{'link':2,'next':null}}", Chain.class);
  }

  @Test
  void aClassWithFieldsIsReadAndMayBeUnwrapped() throws IOException {
    Bean bean = read("{'pin':'1','key':'2','age':3}", Bean.class);
    assertThat(bean.pin.reveal(Secret.class) + bean.inner.key.reveal(Secret.class) + bean.age)
        .isEqualTo("123");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          account | {'codes':['hunter2']}                       | cannot read 'codes' as java.lang.Integer
          account | {'codes':[77777777777777777777]}            | cannot read 'codes' as java.lang.Integer
          account | {'password':{'hunter2':1}}                  | cannot read 'password' as java.lang.String
          account | {'token':['hunter2']}                       | cannot read 'token'
          account | {'card':'hunter2'}                          | cannot read 'card'
          account | {'card':{'number':'hunter2','month':1}}     | (IllegalArgumentException)
          account | {'card':{'number':'1','month':'hunter2'}}   | cannot read 'card'
          account | {'home':{'key':'hunter2!'}}                 | cannot read 'key'
          account | {'home':'hunter2'}                          | cannot read a value as
          account | 'hunter2'                                   | cannot read a value as
          account | {'password':hunter2}                        | is malformed
          account | {'password':'a'hunter2'}                    | is malformed
          account | {'password':'hunter2\\q'}                   | is malformed
          account | {'card':{'number':hunter2}}                 | is malformed
          account | {'password':'hunter2                        | ends too early
          payment | {'code':hunter2,'kind':'voucher'}           | is malformed
          bean    | {'key':hunter2}                             | is malformed
          generic | {'value':hunter2}                           | is malformed
          list    | [hunter2]                                   | is malformed
          array   | [hunter2]                                   | is malformed
          map     | {'a':hunter2}                               | is malformed
          number  | 'hunter2'                                   | cannot read a value as java.lang.Integer
          scores  | {'hunter2':'x'}                             | cannot read a value as java.util.Map
          bean    | {'pin':'hunter2','age':'old'}               | "old"
          bean    | {'pin':'hunter2','age':99999999999}         | 99999999999
          """)
  void aFailedReadSaysWhyAndShowsNoSecret(String type, String input, String reason) {
    String text = input.replace('\'', '"');
    for (String log :
        List.of(
            logOf(() -> json.read(text, type(type))),
            logOf(() -> json.readQuotingTheSource(text, type(type))))) {
      assertThat(log).contains(reason);
      assertThat(log).doesNotContainMatch("hunter2|7777777");
    }
  }

  @Test
  void whereThereIsNoSecretJacksonsOwnMessageStays() {
    assertThat(logOf(() -> read("{'count':many}", Plain.class))).contains("'many'");
    assertThat(logOf(() -> json.read("\"many\"", type("open")))).contains("\"many\"");
  }

  @Test
  void aWriteThatFailsHalfwayWithNoClearanceSpendsNothing() {
    var token = Box.of(Once.class, "t");
    assertThat(logOf(() -> json.write(List.of(token, new Broken("x"))))).contains("cannot give x");
    assertThat(token.extract()).isEqualTo("t");
  }

  @Test
  void aWriteThatFailsHalfwayWithAClearanceSpendsOnlyTheBoxesThatItReached() {
    var before = Box.of(Once.class, "a");
    var after = Box.of(Once.class, "b");
    var broken = Box.of(Secret.class, new Broken("hunter2"));
    String log = logOf(() -> revealed(List.of(before, broken, after), Secret.class));
    assertThat(log).containsMatch("cannot write a value as .* \\(IllegalStateException\\)");
    assertThat(log).doesNotContain("hunter2");
    assertThat(before.remaining()).isEqualTo(Grade.uses(0, 0));
    assertThat(after.extract()).isEqualTo("b");
  }

  @Test
  void aBoxAsAKeyIsRefusedSinceAllWouldBeWrittenAlike() {
    assertThat(logOf(() -> json.write(Map.of(Box.of(Many.class, "a"), 1))))
        .contains("cannot be the key");
  }

  @Test
  void aBrokenOutputIsReportedAsSuch() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    var longerThanTheBuffer = Box.of(Secret.class, "x".repeat(100_000));
    assertThat(logOf(() -> json.write(longerThanTheBuffer, Secret.class, closed)))
        .contains("Stream closed");
  }

  private void roundTrip(String text, Class<?> type) throws IOException {
    assertThat(revealed(read(text, type), Secret.class)).isEqualTo(text.replace('\'', '"'));
  }

  private Account stored() throws IOException {
    return read(fixture("revealed"), Account.class);
  }

  private <T> T read(String text, Class<T> type) throws IOException {
    return type.cast(json.read(text.replace('\'', '"'), type));
  }

  private String revealed(Object value, Class<?> clearance) throws IOException {
    StringWriter out = new StringWriter();
    json.write(value, clearance, out);
    return out.toString();
  }

  private static Type type(String name) {
    try {
      return Types.class.getDeclaredField(name).getGenericType();
    } catch (NoSuchFieldException absent) {
      throw new LinkageError(name, absent);
    }
  }

  private static String fixture(String name) throws IOException {
    try (InputStream in = BoxesAsJson.class.getResourceAsStream("/account-" + name + ".json")) {
      return new String(in.readAllBytes(), UTF_8).strip();
    }
  }

  /** What a logger prints for the exception that {@code action} throws. */
  private static String logOf(Executable action) {
    StringWriter log = new StringWriter();
    assertThrows(Exception.class, action).printStackTrace(new PrintWriter(log));
    return log.toString();
  }
}
