package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Generated recursion, and where it hands over to the runtime's loop. */
class RecursionTest extends CompiledTest {
  private static final String CHAIN = "@Graded record Link<A>(A before, Link<A> next, A after) {}";

  @Test
  void everyOperationSurvivesASmallStackEvenOnWideRecords() throws Exception {
    String wide =
        IntStream.range(0, 200).mapToObj(i -> "A a" + i + ", ").collect(Collectors.joining());
    String operations =
        """
        var back%1$s = %1$sPull.pull(%1$sPush.push(Box.of(Once.class, the%1$s))).get();
        %1$sDrop.drop(%1$sFunctor.map(%1$sCopyShape.copyShape(back%1$s).shape(), unit -> 1), one -> sum[0] += one);
        """;
    assertThat(
            run(
                CHAIN
                    + "@Graded record Wide<A>("
                    + wide
                    + "Wide<A> next) {}"
                    + "@Graded record Bush<A>(A a, Map<String, List<Optional<Bush<A>>>> kids) {}",
                """
        int[] sum = {0};
        var task = new java.util.concurrent.FutureTask<>(() -> {
          Link<Integer> theLink = null;
          Wide<Integer> theWide = null;
          Bush<Integer> theBush = null;
          for (int i = 0; i < 2000; i++) {
            theLink = new Link<>(1, theLink, 1);
            theWide = new Wide<Integer>(%s theWide);
            theBush = new Bush<>(1, Map.of("", List.of(Optional.ofNullable(theBush))));
          }
          %s
          return sum[0];
        });
        new Thread(null, task, "small", 256 * 1024).start();
        return task.get();
        """
                    .formatted(
                        "null, ".repeat(200),
                        Stream.of("Link", "Wide", "Bush")
                            .map(operations::formatted)
                            .collect(Collectors.joining()))))
        .isEqualTo(String.valueOf(2000 * (2 + 200 + 1)));
  }

  @Test
  void orderAndFailuresCarryAcrossTheHandOver() throws Exception {
    assertThat(
            run(
                CHAIN,
                """
        Link<Integer> link = null;
        for (int i = 999; i >= 0; i--) link = new Link<>(i, link, 1999 - i);
        List<Integer> order = java.util.stream.IntStream.range(0, 2000).boxed().toList();
        List<Integer> mapped = new ArrayList<>();
        LinkFunctor.map(link, mapped::add);
        try {
          LinkDrop.drop(link, n -> { throw new IOException("" + n); });
          return "no failure";
        } catch (IOException first) {
          var rest = Arrays.stream(first.getSuppressed()).map(each -> Integer.valueOf(each.getMessage())).toList();
          return List.of(mapped.equals(order), first.getMessage(), rest.equals(order.subList(1, 2000)));
        }
        """))
        .isEqualTo("[true, 0, true]");
  }

  @Test
  void aLongListIsCopiedInALoopWithItsConstantsAndInOrder() throws Exception {
    Build build = build();
    assertThat(
            build.run(
                """
        @Graded sealed interface Log<A> {
          record Last<A>(A result) implements Log<A> {}
          record Spine<A>(A value, int dev, List<A> stack, Log<A> rest, char mark) implements Log<A> {}
        }
        @Graded sealed interface Delay<A> { record Now<A>(A a) implements Delay<A> {} record Later<A>(Delay<A> d) implements Delay<A> {} }
        """,
                """
        Log<Integer> log = new Log.Last<>(2000);
        Delay<Integer> delay = new Delay.Now<>(1);
        for (int i = 999; i >= 0; i--) {
          log = new Log.Spine<>(2 * i, i, List.of(2 * i + 1), log, 'm');
          delay = new Delay.Later<>(delay);
        }
        List<Integer> order = java.util.stream.IntStream.rangeClosed(0, 2000).boxed().toList();
        List<Integer> mapped = new ArrayList<>();
        List<Integer> dropped = new ArrayList<>();
        var copy = LogFunctor.map(LogPull.pull(LogPush.push(Box.of(Once.class, log))).get(), n -> { mapped.add(n); return n; });
        LogDrop.drop(copy, dropped::add);
        for (int i = 0; i < 999; i++) copy = ((Log.Spine<Integer>) copy).rest();
        return List.of(mapped.equals(order), dropped.equals(order), copy, DelayCopyShape.shapeOf(DelayFunctor.map(delay, n -> n)).depth());
        """))
        .isEqualTo(
            "[true, true, Spine[value=1998, dev=999, stack=[1999], rest=Last[result=2000], mark=m], 1001]");
    assertThat(build.generated("LogFunctor.java")).contains("stack.pop()");
  }

  @Test
  void aListWhoseAccessorLeadsBackToItIsRefused() throws Exception {
    assertThat(
            run(
                "@Graded record Ring<A>(A a, Ring<A> next) { public Ring<A> next() { return this; } }",
                """
        var ring = new Ring<>(1, null);
        int refused = 0;
        for (Runnable each : List.<Runnable>of(() -> RingFunctor.map(ring, a -> a), () -> RingDrop.drop(ring, a -> {}))) {
          try { each.run(); } catch (IllegalArgumentException e) { refused += e.getMessage().contains("cycle") ? 1 : 0; }
        }
        return refused;
        """))
        .isEqualTo("2");
  }

  @Test
  void recursionThatChangesItsArgumentGoesOnPastTheFormsThatAreKept() throws Exception {
    assertThat(
            run(
                "@Graded record Nest<A>(A here, Nest<Optional<A>> below) {}",
                """
        Nest<?> nest = null;
        for (int i = 0; i < 30_000; i++) {
          @SuppressWarnings("unchecked") var below = (Nest<Optional<Object>>) nest;
          nest = new Nest<Object>(Optional.empty(), below);
        }
        return List.of(NestCopyShape.shapeOf(NestFunctor.map(nest, a -> 1)).depth(), NestCopyShape.shapeOf(nest).size());
        """))
        .isEqualTo("[30001, 1]");
  }

  @Test
  void ecjCompilesTheLoopOverAListAndTheCallOfAPeer() throws Exception {
    assertThat(
            build()
                .runWithEcj(
                    """
        @Graded sealed interface Seq<A> { record Nil<A>() implements Seq<A> {} record Cons<A>(A a, int n, Seq<A> rest) implements Seq<A> {} }
        @Graded record Shelf<A, B>(Seq<B> seq, Map<String, ? extends Optional<A>> map, Set<B> set) {}
        """,
                    """
        Seq<Integer> seq = new Seq.Nil<>();
        for (int i = 0; i < 1000; i++) seq = new Seq.Cons<>(1, i, seq);
        Shelf<Integer, Integer> shelf = new Shelf<>(seq, Map.of("", Optional.of(10_000)), Set.of(100_000));
        int[] sum = {0};
        ShelfDrop.drop(ShelfPull.pull(ShelfPush.push(Box.of(Once.class, shelf))).get(), a -> sum[0] += a, b -> sum[0] += b);
        return sum[0];
        """))
        .isEqualTo("111000");
  }

  @Test
  void aBoxThatOccursAboveAndBelowTheHandOverIsRefusedAndKept() throws Exception {
    assertThat(
            run(
                CHAIN,
                """
        var twice = Box.of(Once.class, "kept");
        var link = new Link<>(twice, null, Box.of(Once.class, "deep"));
        var bottom = link;
        for (int i = 0; i < 1000; i++) link = new Link<>(Box.of(Once.class, ""), link, Box.of(Once.class, ""));
        try {
          return LinkPull.pull(new Link<>(twice, link, Box.of(Once.class, "")));
        } catch (GradeException refusal) {
          return List.of(refusal.getMessage().contains("twice"), twice.get(), bottom.after().get());
        }
        """))
        .isEqualTo("[true, kept, deep]");
  }

  @Test
  void aCycleThroughAnotherTypesContainerIsRefusedWithNothingDropped() throws Exception {
    assertThat(
            run(
                "record Bag<X>(List<X> all) {} @Graded record Loop<A>(A a, Bag<Loop<A>> bag) {} @Graded record Top<A>(A a, Loop<A> loop) {}",
                """
        var loop = new Loop<>(1, new Bag<>(new ArrayList<Loop<Integer>>()));
        loop.bag().all().add(loop);
        List<Object> log = new ArrayList<>();
        try { TopDrop.drop(new Top<>(0, loop), log::add); } catch (IllegalArgumentException e) { log.add(e.getMessage().contains("cycle")); }
        return log;
        """))
        .isEqualTo("[true]");
  }

  @Test
  void aDropperMayTakeItsElementOutOfTheContainer() throws Exception {
    assertThat(
            run(
                "@Graded record Open<A>(List<A> idle, Map<Integer, A> busy) {}",
                """
        var open = new Open<>(new ArrayList<>(List.of(1, 2, 3)), new HashMap<>(Map.of(4, 4, 5, 5)));
        OpenDrop.drop(open, n -> { open.idle().remove(n); open.busy().remove(n); });
        return open;
        """))
        .isEqualTo("Open[idle=[], busy={}]");
  }

  @Test
  void aFunctionMayChangeTheContainerThatIsBeingMapped() throws Exception {
    // The box sends the whole of a Held to the runtime's traversal.
    for (String type : List.of("Open", "Held")) {
      assertThat(
              run(
                  "@Graded record Open<A>(List<A> list, Set<A> set, Map<Integer, A> map, Object box) {}"
                      + "@Graded record Held<A>(List<A> list, Set<A> set, Map<Integer, A> map, Box<Many, A> box) {}",
                  """
        var all = new %1$s<Integer>(new ArrayList<>(List.of(1, 2, 3)), new TreeSet<>(Set.of(4, 5)), new TreeMap<>(Map.of(6, 6, 7, 7, 8, 8)), null);
        var mapped = %1$sFunctor.map(all, n -> { all.list().remove(n); all.set().remove(n); if (n == 6) all.map().remove(n); return -n; });
        return List.of(mapped.list(), mapped.set(), mapped.map(), all.list(), all.map());
        """
                      .formatted(type)))
          .isEqualTo("[[-1, -2, -3], [-4, -5], {6=-6, 7=-7, 8=-8}, [], {7=7, 8=8}]");
    }
  }

  @Test
  void mapKeepsTheOrderOfAnIdentityMap() throws Exception {
    assertThat(
            run(
                "@Graded record Index<A>(Map<Object, A> map) {}",
                """
        Map<Object, Integer> map = new IdentityHashMap<>(5000);
        for (int i = 0; i < 50; i++) map.put(new Object(), i);
        List<Integer> seen = new ArrayList<>();
        var mapped = IndexFunctor.map(new Index<>(map), n -> { seen.add(n); return n; });
        return List.of(seen.equals(List.copyOf(map.values())), seen.equals(List.copyOf(mapped.map().values())));
        """))
        .isEqualTo("[true, true]");
  }

  @Test
  void anOverloadedConstructorIsNeverChosen() throws Exception {
    assertThat(
            run(
                """
        @Graded record Tag<A>(A a) { Tag(Unit unit) { this((A) null); throw new AssertionError(); } }
        @Graded record Count(long n) { Count(Long n) { this(-n); } }
        """,
                "return TagCopyShape.copyShape(new Tag<>(1)).shape().a() == Unit.UNIT ? CountPull.pull(CountPush.push(Box.of(Once.class, new Count(2)))).get() : null;"))
        .isEqualTo("Count[n=2]");
  }

  @Test
  void aNullFunctionIsRefusedEvenWhereNoElementNeedsIt() throws Exception {
    assertThat(
            run(
                CHAIN,
                """
        int refused = 0;
        try { LinkFunctor.map(null, null); } catch (NullPointerException e) { refused++; }
        try { LinkDrop.<String, IOException>drop(null, null); } catch (NullPointerException e) { refused++; }
        return refused;
        """))
        .isEqualTo("2");
  }

  @Test
  void theCodeForAChainOfGradedTypesDoesNotGrowAlongIt() throws Exception {
    String chain =
        IntStream.range(10, 50)
            .mapToObj(i -> "@Graded record T%d<A>(A a, T%d<A> next) {}".formatted(i, i + 1))
            .collect(Collectors.joining());
    Build build = build();
    assertThat(
            build.run(
                chain + "@Graded record T50<A>(A a) {}",
                "return T10CopyShape.shapeOf(T10Functor.map(new T10<>(1, new T11<>(2, null)), n -> n));"))
        .isEqualTo("T10(_, T11(_, null))");
    for (String suffix : List.of("Push.java", "_Layout.java")) {
      assertThat(build.generated("T10" + suffix).length())
          .isEqualTo(build.generated("T30" + suffix).length());
    }
  }

  @Test
  void aGradedTypeInAClassFileIsCalledOnlyIfItsCodeWasGenerated() throws Exception {
    String inner = Build.IMPORTS + "@Graded record Inner<A>(A a) {}";
    for (boolean processed : List.of(true, false)) {
      Build first = build();
      first.options.add(processed ? "-g" : "-proc:none");
      first.compile("Inner", inner).clean();
      Build second = first.next();
      assertThat(
              second.run(
                  "@Graded record Outer<A>(Inner<A> in) {}",
                  "return OuterFunctor.map(new Outer<>(new Inner<>(1)), n -> 2);"))
          .isEqualTo("Outer[in=Inner[a=2]]");
      assertThat(second.generated("OuterFunctor.java").contains("InnerFunctor"))
          .isEqualTo(processed);
    }
  }

  @Test
  void aPeerThatDerivesLessOrHasOtherArgumentsIsStillGoneThrough() throws Exception {
    assertThat(
            run(
                """
        @Graded(derive = Combinator.DROP) record Few<A>(A a) {}
        @Graded(name = "Duo") record Meet<A, B>(A a, B b) {}
        @Graded record Uses<A, B>(Few<A> few, Meet<B, A> swapped, Meet<String, List<A>> mixed, Meet<? extends A, B> wild) {}
        """,
                """
        var uses = new Uses<>(new Few<>(1), new Meet<>("b", 2), new Meet<>("s", List.of(3)), new Meet<>(4, "c"));
        return UsesFunctor.map(UsesPull.pull(UsesPush.push(Box.of(Once.class, uses))).get(), a -> -a, b -> b + "!");
        """))
        .isEqualTo(
            "Uses[few=Few[a=-1], swapped=Meet[a=b!, b=-2], mixed=Meet[a=s, b=[-3]], wild=Meet[a=-4, b=c!]]");
  }

  @Test
  void aTypeVariableDoesNotHideAClassThatAnInnerRecordNames() throws Exception {
    assertThat(
            run(
                "record R() {} record In<X>(List<Pair<X, R>> all) {} @Graded record Out<A>(In<A> in) {}",
                "return OutPull.pull(OutPush.push(Box.of(Once.class, new Out<>(new In<>(List.of(new Pair<>(1, new R()))))))).get();"))
        .isEqualTo("Out[in=In[all=[Pair[first=1, second=R[]]]]]");
  }

  @Test
  void pushAndPullOfASetDoNotHashItsItems() throws Exception {
    assertThat(
            run(
                "record Shy(int n) { @Override public int hashCode() { throw new AssertionError(); } @Override public boolean equals(Object o) { return o == this; } }",
                "return Pull.set(Push.set(Box.of(Once.class, Set.of(new Shy(1), new Shy(2))))).get().size();"))
        .isEqualTo("2");
  }
}
