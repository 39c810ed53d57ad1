package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class UnusualTypeTest extends CompiledTest {
  @Test
  void recursionMayChangeItsOwnArgument() throws Exception {
    assertThat(
            run(
                "@Graded record Nest<A>(A here, Nest<Pair<A, A>> below) {}",
                """
        var nest = new Nest<Integer>(1, new Nest<>(new Pair<>(2, 3), null));
        List<Integer> seen = new ArrayList<>();
        NestDrop.drop(NestPush.push(Box.of(Once.class, nest)), box -> seen.add(box.get()));
        return seen;
        """))
        .isEqualTo("[1, 2, 3]");
  }

  @Test
  void recursionMaySwapItsArguments() throws Exception {
    assertThat(
            run(
                "@Graded record Zig<A, B>(A here, Zig<B, A> next) {}",
                """
        var zig = new Zig<String, Integer>("a", new Zig<>(1, new Zig<>("b", null)));
        return ZigFunctor.map(zig, text -> text + "!", number -> -number);
        """))
        .isEqualTo("Zig[here=a!, next=Zig[here=-1, next=Zig[here=b!, next=null]]]");
  }

  @Test
  void aConstructorMayAddATypeParameter() throws Exception {
    assertThat(
            run(
                "@Graded sealed interface Job<A> { record Step<S, A>(S state, A out) implements Job<A> {} }",
                "return JobFunctor.map(new Job.Step<String, Integer>(\"s\", 1), n -> n + 1);"))
        .isEqualTo("Step[state=s, out=2]");
  }

  @Test
  void arraysOfAnyDimensionAreRebuilt() throws Exception {
    assertThat(
            run(
                "record Spot<A>(A a) {} @Graded record Grid<A>(Spot<A>[][] rows, int[][] sizes) {}",
                """
        @SuppressWarnings("unchecked")
        Spot<String>[][] rows = (Spot<String>[][]) new Spot<?>[][] {{new Spot<>("ab"), null}, null, {}};
        var grid = GridFunctor.map(new Grid<>(rows, new int[][] {{7}}), String::length);
        return Arrays.deepToString(grid.rows()) + Arrays.deepToString(rows) + grid.sizes()[0][0];
        """))
        .isEqualTo("[[Spot[a=2], null], null, []][[Spot[a=ab], null], null, []]7");
  }

  @Test
  void collectionsAndUpperBoundedWildcardsAreOpened() throws Exception {
    assertThat(
            run(
                "@Graded record Bag<A>(Collection<? extends Optional<? extends A>> all) {}",
                """
        var bag = new Bag<String>(new ArrayDeque<Optional<String>>(List.of(Optional.of("abc"), Optional.empty())));
        return BagFunctor.map(bag, String::length).all();
        """))
        .isEqualTo("[Optional[3], Optional.empty]");
  }

  @Test
  void aParameterListedInFixedStaysUnboxed() throws Exception {
    assertThat(
            run(
                "@Graded(fixed = \"K\", name = \"Row\") record Keyed<K, V>(K key, V value) {}",
                """
        Keyed<String, Box<Once, Integer>> row = RowPush.push(Box.of(Once.class, new Keyed<>("k", 5)));
        return row.key() + row.value().get();
        """))
        .isEqualTo("k5");
  }

  @Test
  void includeOnAClassDerivesForEachListedType() throws Exception {
    assertThat(
            run(
                "record One<A>(A a) {} record Plain(int n) {} @Graded.Include({One.class, Plain.class}) class Setup {}",
                "return OneFunctor.map(new One<>(1), n -> n + 1) + \" \" + PlainPush.push(Box.of(Once.class, new Plain(3))).n().get();"))
        .isEqualTo("One[a=2] 3");
  }

  @Test
  void aRefusedPullLeavesItsBoxesUsable() throws Exception {
    assertThat(
            run(
                "@Graded record Two<A, B>(A a, B b) {}",
                """
        Box<Once, String> kept = Box.of(Once.class, "kept");
        Box<Once, String> spent = Box.of(Once.class, "spent");
        spent.get();
        List<Runnable> pulls = List.of(
            () -> TwoPull.pull(new Two<>(kept, spent)),
            () -> TwoPull.pull(new Two<>(kept, kept)),
            () -> TwoPull.pull(new Two<Box<Once, String>, Box<Once, String>>(kept, null)),
            () -> TwoPull.pullMeet(new Two<>(kept, Box.of(Twice.class, "no meet"))));
        int refused = 0;
        for (Runnable pull : pulls) {
          try { pull.run(); } catch (GradeException expected) { refused++; }
        }
        return refused + kept.get();
        """))
        .isEqualTo("4kept");
  }

  @Test
  void aValueSharedWithoutACycleIsNotRefused() throws Exception {
    assertThat(
            run(
                "@Graded record Bush<A>(A a, List<Bush<A>> kids) {}",
                """
        var chain = new Bush<Integer>(1, List.of());
        for (int i = 1; i < 20_000; i++) { chain = new Bush<>(1, List.of(chain)); }
        var shared = new Bush<>(1, List.of(chain, chain));
        return BushCopyShape.shapeOf(BushFunctor.map(shared, n -> -n)).size();
        """))
        .isEqualTo("40001");
  }
}
