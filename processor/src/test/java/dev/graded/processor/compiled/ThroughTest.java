package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.util.List;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Listed containers: where a list holds, and what is kept. The laws are tested on random types. */
class ThroughTest extends CompiledTest {
  private static final String GUAVA =
      "import com.google.common.collect.*; import java.util.concurrent.*;\n";

  @Test
  void whatATypeListsHoldsInAllThatItReachesButNotInWhatReachesIt() throws Exception {
    Build library = build();
    library
        .compile(
            "lib.Team",
            "package lib;"
                + Build.IMPORTS
                + GUAVA
                + """
        @Graded(through = ImmutableList.class) public record Team<A>(Bench<A> bench) {
          public record Bench<A>(ImmutableList<A> members) {}
          @Graded(name = "Plain") public record Plain<A>(ImmutableList<A> items) {}
        }
        """)
        .clean();
    String types =
        GUAVA
            + """
        import lib.*;
        @Graded record League<A, B>(List<Team<A>> teams, ImmutableList<B> sponsors) {}
        @Graded.Include(value = Team.Bench.class, with = @Graded(name = "Bench", through = ImmutableList.class)) class All {}
        @Graded(through = ImmutableList.class) record Wider<A>(Team.Plain<A> plain, Near<A> near) {}
        @Graded record Near<A>(ImmutableList<A> items, Wider<A> back) {}
        """;
    Build build = library.next();
    assertThat(
            build.run(
                types,
                """
        var bench = new Team.Bench<>(ImmutableList.of("ab"));
        var wider = new Wider<>(new Team.Plain<>(bench.members()), new Near<>(bench.members(), null));
        return List.of(LeagueFunctor.map(new League<>(List.of(new Team<>(bench)), ImmutableList.of(1L)), String::length),
            BenchFunctor.map(bench, String::length), WiderFunctor.map(wider, String::length), NearCopyShape.shapeOf(new Near<>(bench.members(), wider)));
        """))
        .isEqualTo(
            "[League[teams=[Team[bench=Bench[members=[2]]]], sponsors=[1]], Bench[members=[2]], Wider[plain=Plain[items=[2]], near=Near[items=[2], back=null]], Near(_, Wider(Plain([_]), Near([_], null)))]");
    assertThat(build.said(Diagnostic.Kind.NOTE).get(0))
        .endsWith(
            "type parameter B of League is left alone, because it is inside a container that is not listed: component sponsors has the type ImmutableList<B>. To derive over it, add com.google.common.collect.ImmutableList.class to through. To silence this note, list it in fixed.");
  }

  @Test
  void theNoteNamesTheContainerAlsoWhereItLiesInAnotherTypeAndNoneThatCannotBeListed()
      throws IOException {
    List<String> notes =
        build()
            .compile(
                "T",
                Build.IMPORTS
                    + "record In<X>(Deque<X> queue) {} @Graded record T<A, B>(In<A> inner, Iterator<B> items) {}")
            .said(Diagnostic.Kind.NOTE);
    assertThat(notes.get(0))
        .contains(
            "component inner has the type In<A>. To derive over it, add java.util.Deque.class to through.");
    assertThat(notes.get(1)).contains("component items has the type Iterator<B>. To silence");
  }

  /**
   * Each row: a class, the type and value of a component, and its text once each element is
   * doubled.
   */
  private static final String ROWS =
      """
      Iterable | Iterable<A> | () -> List.of("b", "a").iterator() | [bb, aa]
      Queue | Queue<? extends A> | new LinkedList<>(List.of("b", "a")) | [bb, aa]
      LinkedHashSet | LinkedHashSet<A> | new LinkedHashSet<>(List.of("b", "a")) | [bb, aa]
      HashSet | HashSet<A> | new HashSet<>(List.of("a")) | [aa]
      CopyOnWriteArrayList | CopyOnWriteArrayList<List<A>[]> | null | null
      TreeMap | TreeMap<String, A> | new TreeMap<>(sorted) | {z=bb, y=aa}
      NavigableMap | NavigableMap<String, A> | sorted | {z=bb, y=aa}
      ConcurrentMap | ConcurrentMap<String, A> | new ConcurrentSkipListMap<>(sorted) | {z=bb, y=aa}
      ConcurrentMap | ConcurrentMap<?, A> | new ConcurrentHashMap<>(Map.of(1, "a")) | {1=aa}
      EnumMap | EnumMap<Thread.State, A> | new EnumMap<>(Thread.State.class) | {}
      ImmutableSortedMap | ImmutableSortedMap<String, A> | ImmutableSortedMap.copyOfSorted(sorted) | {z=bb, y=aa}
      ImmutableSet | ImmutableSet<A> | ImmutableSet.of("b", "a") | [bb, aa]
      ImmutableMultiset | ImmutableMultiset<A> | ImmutableMultiset.of("b", "a") | [bb, aa]
      io.vavr.collection.Vector | io.vavr.collection.Vector<A> | io.vavr.collection.Vector.of("a", "a") | Vector(aa, aa)
      io.vavr.collection.Queue | io.vavr.collection.Queue<A> | io.vavr.collection.Queue.of("c").enqueue("b").enqueue("a").enqueue("b") | Queue(cc, bb, aa, bb)
      io.vavr.collection.HashSet | io.vavr.collection.HashSet<A> | io.vavr.collection.HashSet.of("b", "a") | HashSet(aa, bb)
      io.vavr.control.Either | io.vavr.control.Either<Integer, A> | io.vavr.control.Either.left(1) | Left(1)
      Tags | Tags<A> | new Tags<>(Set.of("a")) | Tags[all=[aa]]
      Crate | Crate<List<A>> | Crate.of(List.of(List.of("a"))) | crate of [[aa]]
      """;

  @Test
  void eachWayToRebuildServesPushPullAndMapUnderEveryCompiler() throws Exception {
    List<String[]> rows = ROWS.lines().map(row -> row.split(" \\| ", -1)).toList();
    StringBuilder types =
        new StringBuilder(
            GUAVA
                + """
        record Tags<T>(Set<T> all) implements Iterable<T> { public Iterator<T> iterator() { return all.iterator(); } }
        abstract class Crate<T> implements Iterable<T> {
          static <T> Crate<T> ofAll(List<T> items) { items.add(null); items.remove(items.size() - 1); return of(items); }
          static <T> Crate<T> of(List<T> items) { return new Crate<>() {
            public Iterator<T> iterator() { return items.iterator(); } public String toString() { return "crate of " + items; } }; }
        }
        """);
    StringBuilder body =
        new StringBuilder(
            "TreeMap<String, String> sorted = new TreeMap<>(Comparator.reverseOrder()); sorted.put(\"y\", \"a\"); sorted.put(\"z\", \"b\"); List<Object> log = new ArrayList<>();\n");
    for (int i = 0; i < rows.size(); i++) {
      String[] row = rows.get(i);
      types.append(
          "@Graded(through = %s.class) record T%d<A>(%s it) {}\n".formatted(row[0], i, row[1]));
      body.append(
          "log.add(T%1$dFunctor.map(T%1$dPull.pull(T%1$dPush.push(Box.of(Once.class, new T%1$d<String>(%2$s)))).get(), s -> s + s).it());\n"
              .formatted(i, row[2]));
    }
    body.append("return log;");
    String expected = rows.stream().map(row -> row[3]).toList().toString();
    assertThat(run(types.toString(), body.toString())).isEqualTo(expected);
    assertThat(build().runWithEcj(types.toString(), body.toString())).isEqualTo(expected);
  }

  @Test
  void onlyDropAndShapesGoThroughAContainerThatCompares() throws Exception {
    Build build = build();
    assertThat(
            build.run(
                GUAVA
                    + "@Graded(through = {SortedSet.class, PriorityQueue.class, io.vavr.collection.TreeSet.class}) record Rank<A>(SortedSet<A> ranked, PriorityQueue<A> next, io.vavr.collection.TreeSet<A> vavr) {}",
                """
        List<Object> log = new ArrayList<>();
        var rank = new Rank<>(new TreeSet<>(List.of(2, 1)), new PriorityQueue<>(List.of(3)), io.vavr.collection.TreeSet.of(4));
        RankDrop.drop(rank, log::add);
        return log + RankCopyShape.redacted(rank) + RankCopyShape.shapeOf(rank);
        """))
        .isEqualTo("[1, 2, 3, 4]Rank[ranked=[_, _], next=[_], vavr=[_]]Rank([_, _], [_], [_])");
    assertThat(
            build.said(Diagnostic.Kind.NOTE).stream()
                .filter(
                    note ->
                        note.contains(
                            "component ranked holds elements in a SortedSet, which compares them")))
        .hasSize(4);
  }

  @Test
  void aShownContainerPrintsAsAListOrAMapAndItsRecordsDecideForThemselves() throws Exception {
    assertThat(
            run(
                GUAVA
                    + """
        record Login(String password, @Shown int tries) {}
        @Graded(through = {io.vavr.collection.List.class, ImmutableMap.class})
        record Audit(@Shown io.vavr.collection.List<Login> recent, @Shown ImmutableMap<Login, String> hosts, ImmutableMap<String, String> hidden) {}
        """,
                "Login login = new Login(\"hunter2\", 1); return AuditCopyShape.redacted(new Audit(io.vavr.collection.List.of(login), ImmutableMap.of(login, \"web\"), ImmutableMap.of(\"k\", \"v\")));"))
        .isEqualTo(
            "Audit[recent=[Login[password=_, tries=1]], hosts={Login[password=_, tries=1]=web}, hidden={_=_}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      @Graded(through = java.util.stream.Stream.class) record T() {} | Stream, which is neither an Iterable of its last type parameter nor a Map
      @Graded(through = java.nio.file.Path.class) record T() {} | Path, which is neither
      @Graded(through = io.vavr.collection.Map.class) record T() {} | Map, which is neither
      @Graded(through = int[].class) record T() {} | int[], which is no class
      @Graded(through = java.nio.file.DirectoryStream.class) record T() {} | is a resource itself
      @Graded(through = java.util.concurrent.BlockingQueue.class) record T() {} | no method map(Function) that gives a BlockingQueue, and no static copyOf or ofAll and no constructor that takes a collection
      abstract class C<X> implements Iterable<X> { C(List<X> all) {} private <Y> C<Y> map(Function<X, Y> f) { return null; } static <Y> C<Y> copyOf(List<Y> all) throws IOException { return null; } } @Graded(through = C.class) record T() {} | C, which cannot be rebuilt
      class O { private abstract static class C<X> implements Iterable<X> {} @Graded(through = C.class) record T() {} } | which the generated classes cannot name
      @Graded(through = HashSet.class, derive = Combinator.COPY_SHAPE) record T<A>(HashSet<A> s) {} | HashSet, which would collapse
      @Graded(through = io.vavr.control.Either.class, derive = Combinator.DROP, closeResources = true) record T<A>(io.vavr.control.Either<Reader, A> e) {} | holds a Reader inside a type that cannot be opened
      record P<X>(Reader in, List<X> all) implements Iterable<X> { public Iterator<X> iterator() { return null; } <Y> P<Y> map(Function<X, Y> f) { return null; } } @Graded(through = P.class, derive = Combinator.DROP, closeResources = true) record T<A>(P<A> p) {} | holds a Reader inside
      """)
  void whatCannotBeGoneThroughIsOneErrorThatSaysWhy(String source, String words)
      throws IOException {
    List<String> errors = build().compile("T", Build.IMPORTS + source).said(Diagnostic.Kind.ERROR);
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).contains(words);
  }
}
