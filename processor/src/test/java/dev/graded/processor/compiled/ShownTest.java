package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;

/** What {@code @Shown} on a type marks, and where it must not let a record through. */
class ShownTest extends CompiledTest {
  private static final String LOGIN =
      """
      import java.util.concurrent.atomic.*; import com.google.common.collect.*;
      record Login(String password) {}
      sealed interface Auth { final class Token implements Auth { public String toString() { return "hunter2"; } } }
      record Open(String password) implements AutoCloseable { public void close() {} }
      class Printer<T> { final T item; Printer(T item) { this.item = item; } public String toString() { return "<" + item + ">"; }
        class Inner { public String toString() { return "" + item; } } }
      class Sub extends Printer<Login> { Sub(Login login) { super(login); } }
      class Cursor<T> extends Printer<T> implements AutoCloseable { Cursor(T item) { super(item); } public void close() {} }
      sealed interface Maybe<T> { final class Some<T> extends Printer<T> implements Maybe<T> { Some(T item) { super(item); } } }
      record Shows<T>(@Shown T item) {}
      record Prints<T>(@Shown Printer<T> printer) {}
      """;

  @Test
  void anEnumShowsItsConstantWhateverHoldsIt() throws Exception {
    assertThat(
            run(
                """
        @Shown enum Status { OPEN } enum Role { ADMIN }
        @Graded record Ticket(Status status, Status none, Role role, List<Status> past, Map<Status, Role> by, Pair<Status, Role> pair) {}
        @Graded sealed interface Pay { record Card(String number) implements Pay {} @Shown enum Cash implements Pay { NOTES } enum Gift implements Pay { BOOK } }
        """,
                """
        Ticket ticket = new Ticket(Status.OPEN, null, Role.ADMIN, List.of(Status.OPEN), Map.of(Status.OPEN, Role.ADMIN), new Pair<>(Status.OPEN, Role.ADMIN));
        return List.of(TicketCopyShape.redacted(ticket), PayCopyShape.redacted(Pay.Cash.NOTES), PayCopyShape.redacted(Pay.Gift.BOOK), PayCopyShape.redacted(new Pay.Card("4")), PayCopyShape.shapeOf(Pay.Cash.NOTES));
        """))
        .isEqualTo(
            "[Ticket[status=OPEN, none=null, role=_, past=[OPEN], by={OPEN=_}, pair=Pair[first=OPEN, second=_]], NOTES, Gift[_], Card[number=_], Cash()]");
  }

  @Test
  void aSealedInterfaceMarksItsConstructorsButNotTheRecordsInThem() throws Exception {
    assertThat(
            run(
                """
        record Login(String password) {}
        @Graded sealed interface Event {
          record Secret(int x) implements Event {}
          @Shown sealed interface Open extends Event {}
          sealed interface Mouse extends Open {}
          record Click(int x, Login by) implements Mouse {}
          enum Key implements Open { ESC }
          final class Idle implements Open { @Override public String toString() { return "idle"; } }
        }
        @Graded record Log(List<Event> events, Event.Click last, Event.Key key) {}
        """,
                """
        var click = new Event.Click(1, new Login("hunter2"));
        return LogCopyShape.redacted(new Log(List.of(new Event.Secret(2), click, Event.Key.ESC, new Event.Idle()), click, Event.Key.ESC));
        """))
        .isEqualTo(
            "Log[events=[Secret[x=_], Click[x=1, by=Login[password=_]], ESC, idle], last=Click[x=1, by=Login[password=_]], key=ESC]");
  }

  /**
   * Each row: a component, its value, and what is printed. One that hides something gets a note.
   */
  private static final String ROWS =
      """
      @Shown AtomicReference<Login> | new AtomicReference<>(login) | _
      @Shown Multimap<String, Login> | ImmutableListMultimap.of("a", login) | _
      @Shown Printer<List<? extends Login>> | new Printer<>(List.of(login)) | _
      @Shown Printer<? super Login> | new Printer<Object>(login) | _
      @Shown Printer<Login[]> | new Printer<>(new Login[] {login}) | _
      @Shown Printer<Deque<Login>> | new Printer<>(new ArrayDeque<>(List.of(login))) | _
      @Shown Printer<Auth> | new Printer<>(new Auth.Token()) | _
      @Shown Printer<Open> | new Printer<>(new Open("hunter2")) | _
      @Shown Printer<Login>.Inner | new Printer<>(login).new Inner() | _
      @Shown Sub | new Sub(login) | _
      @Shown Cursor<Login> | new Cursor<>(login) | _
      @Shown Supplier<Login> | com.google.common.base.Suppliers.ofInstance(login) | _
      @Shown Maybe<Login> | new Maybe.Some<>(login) | _
      @Shown List<Printer<Login>> | List.of(new Printer<>(login)) | [_]
      @Shown Deque<Printer<Login>> | new ArrayDeque<>(List.of(new Printer<>(login))) | [_]
      @Shown Map<Printer<Login>, UUID> | Map.of(new Printer<>(login), new UUID(0, 0)) | {_=00000000-0000-0000-0000-000000000000}
      Shows<Printer<Login>> | new Shows<>(new Printer<>(login)) | Shows[item=_]
      Shows<Deque<Printer<Login>>> | new Shows<>(new ArrayDeque<>(List.of(new Printer<>(login)))) | Shows[item=[_]]
      Prints<Login> | new Prints<>(new Printer<>(login)) | Prints[printer=_]
      Prints<Auth> | new Prints<>(new Printer<>(new Auth.Token())) | Prints[printer=_]
      Prints<String> | new Prints<>(new Printer<>("web")) | Prints[printer=<web>]
      Shows<Deque<Login>> | new Shows<>(new ArrayDeque<>(List.of(login))) | Shows[item=[Login[_]]]
      @Shown Printer<String> | new Printer<>("web") | <web>
      @Shown Maybe<String> | new Maybe.Some<>("web") | <web>
      @Shown Class<Login> | Login.class | class Login
      @Shown ImmutableList<Login> | ImmutableList.of(login) | [Login[password=_]]
      """;

  private static final int VEILED_ROWS = 20;

  @Test
  void noToStringIsCalledThatCouldPrintARecordAndANoteSaysSo() throws Exception {
    List<String[]> rows = ROWS.lines().map(row -> row.split(" \\| ", -1)).toList();
    StringBuilder types = new StringBuilder(LOGIN);
    StringJoiner printed =
        new StringJoiner(
            ", ", "Login login = new Login(\"hunter2\"); return String.join(\"\\n\", ", ");");
    for (int i = 0; i < rows.size(); i++) {
      types.append(
          "@Graded(derive = Combinator.COPY_SHAPE) record T%d(%s it) {}\n"
              .formatted(i, rows.get(i)[0]));
      printed.add("T%1$dCopyShape.redacted(new T%1$d(%2$s))".formatted(i, rows.get(i)[1]));
    }
    Build build = build();
    assertThat(build.run(types.toString(), printed.toString()).lines().toList())
        .isEqualTo(
            IntStream.range(0, rows.size())
                .mapToObj(i -> "T" + i + "[it=" + rows.get(i)[2] + "]")
                .toList());
    assertThat(
            build.said(Diagnostic.Kind.NOTE).stream()
                .map(note -> note.replaceAll(".*in spite of @Shown, in (\\S+):.*", "$1"))
                .toList())
        .containsExactlyElementsIn(
            IntStream.range(0, VEILED_ROWS).mapToObj(i -> "T" + i + ".it").toList());
  }
}
