package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.util.List;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;

/** Drop gets to every resource and box that a type mentions. */
class DropReachTest extends CompiledTest {
  private static final String TAP =
      """
      class Tap implements AutoCloseable {
        static final List<String> LOG = new ArrayList<>();
        final String name;
        Tap(String name) { this.name = name; }
        @Override public void close() { LOG.add(name); }
      }
      """;

  private String closed(String declarations, String body) throws Exception {
    return run(TAP + declarations, body + "return String.join(\"\", Tap.LOG);");
  }

  @Test
  void itGoesIntoEverySubtypeOfACollectionOrAMap() throws Exception {
    assertThat(
            closed(
                """
        @SuppressWarnings("serial") class Rack extends ArrayList<Tap> {}
        @SuppressWarnings("serial") class Flipped<V, K> extends TreeMap<K, V> {}
        record Bin<X>(Queue<X> items) {}
        @Graded(closeResources = true) record Shed(Rack rack, Flipped<Tap, String> named, Bin<Tap> bin, Deque<Box<AtMostOnce, String>> tokens) {}
        """,
                """
        Rack rack = new Rack();
        rack.add(new Tap("a"));
        Flipped<Tap, String> named = new Flipped<>();
        named.put("", new Tap("b"));
        var token = Box.of(AtMostOnce.class, "t");
        Shed shed = new Shed(rack, named, new Bin<>(new LinkedList<>(List.of(new Tap("c"), rack.get(0)))), new ArrayDeque<>(List.of(token)));
        ShedDrop.drop(shed);
        Tap.LOG.add(" " + token.remaining() + " " + ShedCopyShape.shapeOf(shed));
        """))
        .isEqualTo("abc 0 Shed(_, _, Bin(_), _)");
  }

  @Test
  void aCollectionOfItselfIsWalkedToAnyDepthAndItsCycleIsRefused() throws Exception {
    assertThat(
            closed(
                """
        record Slot(Tap tap, Nest more) {}
        @SuppressWarnings("serial") class Nest extends ArrayList<Slot> {}
        @Graded(closeResources = true) record Top(Nest nest) {}
        """,
                """
        Nest last = new Nest(), nest = last;
        last.add(new Slot(new Tap("a"), null));
        for (int i = 0; i < 50_000; i++) { Nest outer = new Nest(); outer.add(new Slot(null, nest)); nest = outer; }
        TopDrop.drop(new Top(nest));
        last.add(new Slot(null, last));
        try { TopDrop.drop(new Top(nest)); } catch (IllegalArgumentException e) { Tap.LOG.add(" cycle"); }
        """))
        .isEqualTo("a cycle");
  }

  @Test
  void itGoesIntoAFamilyWhateverItsOtherConstructorsAre() throws Exception {
    assertThat(
            closed(
                """
        class Home {
          sealed interface Way<X> {}
          record Door<X>(X x) implements Way<X> {}
          final static class Wall<X> implements Way<X> {}
          private record Secret<X>(int n) implements Way<X> {}
          private static final class Hatch<X> extends Tap implements Way<X> { Hatch() { super("b"); } }
          static List<Way<Tap>> ways() { return List.of(new Door<>(new Tap("a")), new Wall<>(), new Secret<>(1), new Hatch<>()); }
        }
        sealed abstract class Pipe { static final class Dry extends Pipe {} static final class Wet extends Pipe implements AutoCloseable { public void close() { Tap.LOG.add("c"); } } }
        @Graded(closeResources = true) record Plan(List<Home.Way<Tap>> ways, Pipe dry, Pipe wet) {}
        """,
                "PlanDrop.drop(new Plan(Home.ways(), new Pipe.Dry(), new Pipe.Wet()));"))
        .isEqualTo("abc");
  }

  @Test
  void aCloseableConstructorIsClosedAfterItsElementsAndAnswersForItsOwnParts() throws Exception {
    assertThat(
            closed(
                """
        @Graded(closeResources = true) sealed interface Loan<A> {
          record Out<A>(Pair<A, Tap> both) implements Loan<A>, Closeable { public void close() throws IOException { Tap.LOG.add("<"); both.second().close(); } }
          record Back<A>(Tap tap) implements Loan<A> {}
        }
        @Graded(closeResources = true) sealed interface Lend<A> { record One<A>(A a) implements Lend<A>, AutoCloseable { public void close() { Tap.LOG.add("."); } } }
        @Graded(closeResources = true) record Book(Loan<String> first, Loan<String> second) {}
        """,
                """
        var out = new Loan.Out<>(new Pair<>("e", new Tap("a")));
        LoanDrop.drop(out, Tap.LOG::add);
        try { BookDrop.drop(new Book(out, out)); } catch (IOException declared) { throw declared; }
        BookDrop.drop(new Book(new Loan.Back<>(new Tap("b")), null));
        LendDrop.drop(LendPull.pull(LendPush.push(Box.of(Secret.class, new Lend.One<>("f")))).reveal(Secret.class), Tap.LOG::add);
        """))
        .isEqualTo("e<a<abf.");
  }

  @Test
  void aCloseThatIsWrittenWithDropEnds() throws Exception {
    assertThat(
            closed(
                """
        @Graded(closeResources = true) record Hall(Tap tap) implements AutoCloseable { public void close() { HallDrop.drop(this); } }
        @Graded(closeResources = true) sealed interface Lease {
          record Held(Tap tap) implements Lease, AutoCloseable { public void close() { LeaseDrop.drop(this); } }
        }
        """,
                """
        new Hall(new Tap("a")).close();
        new Lease.Held(new Tap("b")).close();
        LeaseDrop.drop(new Lease.Held(new Tap("c")));
        """))
        .isEqualTo("abc");
  }

  @Test
  void aCloseableTypeWithNothingInsideIsToldThatItsDropDoesNothing() throws IOException {
    List<String> notes =
        build()
            .compile(
                "Main",
                Build.IMPORTS
                    + "@Graded record Lock(String name) implements Closeable { public void close() {} }")
            .clean()
            .said(Diagnostic.Kind.NOTE);
    assertThat(notes).hasSize(1);
    assertThat(notes.get(0)).contains("the drop of Lock does nothing");
  }

  @Test
  void aTypeVariableHoldsWhatItsBoundHolds() throws Exception {
    assertThat(
            closed(
                """
        @Graded(closeResources = true) record Row<L extends List<Tap>>(L taps) {}
        sealed interface Some { record Of<L extends Collection<Tap>>(L taps) implements Some {} }
        @Graded(closeResources = true) record Rows(Row<?> any, Some some) {}
        @Graded record Ranked<M extends Comparable<M>, L extends List<L>>(M m, L l) {}
        """,
                """
        RowDrop.drop(new Row<>(List.of(new Tap("a"))));
        RowsDrop.drop(new Rows(new Row<>(List.of(new Tap("b"))), new Some.Of<>(Set.of(new Tap("c")))));
        RankedDrop.drop(null);
        """))
        .isEqualTo("abc");
  }

  @Test
  void whatOnlyDropReachesLeavesPullAndCopyShapeAsReleased() throws Exception {
    assertThat(
            closed(
                """
        sealed interface Source { record Piped(Tap tap) implements Source {} final class Dry implements Source {} }
        @SuppressWarnings("serial") class Rack extends ArrayList<Tap> {}
        @Graded(closeResources = true) record Site<A, L extends List<Tap>>(A name, Source source, Rack rack, L more) {}
        """,
                """
        Rack rack = new Rack();
        rack.add(new Tap("c"));
        var site = new Site<>("a", new Source.Piped(new Tap("b")), rack, List.of(new Tap("d")));
        var pulled = SitePull.pull(SitePush.push(Box.of(Once.class, site))).get();
        SiteDrop.drop(SiteCopyShape.copyShape(pulled).value(), Tap.LOG::add);
        """))
        .isEqualTo("abcd");
  }

  @Test
  void whatASealedClassOfTheJdkKeepsForItselfDoesNotStopDrop() throws Exception {
    assertThat(
            closed(
                "@Graded(closeResources = true) record Prompt(Console console, java.nio.ByteBuffer line, Tap tap) {}",
                "PromptDrop.drop(new Prompt(null, java.nio.ByteBuffer.allocate(1), new Tap(\"a\")));"))
        .isEqualTo("a");
  }

  @Test
  void aResourceIsClosedOnceAmongFewOrManyAndAlsoIfItIsAnElement() throws Exception {
    assertThat(
            closed(
                "@Graded(closeResources = true) record Row<A>(A first, List<Tap> taps) {}",
                """
        for (int count = 1; count <= 40; count++) {
          List<Tap> taps = new ArrayList<>();
          for (int i = 0; i < count; i++) taps.add(new Tap(i + ","));
          List<String> expected = new ArrayList<>(List.of("element"));
          taps.forEach(tap -> expected.add(tap.name));
          taps.addAll(List.copyOf(taps));
          RowDrop.drop(new Row<>(taps.get(0), taps), tap -> Tap.LOG.add("element"));
          if (!Tap.LOG.equals(expected)) return Tap.LOG;
          Tap.LOG.clear();
        }
        Tap.LOG.add("each once");
        """))
        .isEqualTo("each once");
  }

  @Test
  void classFilesHideNothing() throws Exception {
    Build library =
        build()
            .compile(
                "lib.Feed",
                """
        package lib;
        public sealed interface Feed {
          record Live(java.io.Closeable socket) implements Feed {}
          static Feed cached(java.util.List<String> log) { return new Cached(log); }
        }
        record Cached(java.util.List<String> log) implements Feed, java.io.Closeable { public void close() { log.add("b"); } }
        """)
            .clean();
    assertThat(
            library
                .next()
                .run(
                    "@Graded(closeResources = true) record Feeds(List<lib.Feed> all) {}",
                    """
        List<String> log = new ArrayList<>();
        FeedsDrop.drop(new Feeds(List.of(new lib.Feed.Live(() -> log.add("a")), lib.Feed.cached(log))));
        return log;
        """))
        .isEqualTo("[a, b]");
  }
}
