package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class DerivationTest extends CompiledTest {
  @Test
  void pushNeedsAUseExactlyWhenItShowsSomething() throws Exception {
    String types =
        """
        @Graded record Flat<A>(A a, Pair<A, A> b, Unit u) {}
        @Graded record Const<A>(A a, int n) {}
        @Graded record Sized<A>(List<A> a) {}
        @Graded record Linked<A>(A a, Linked<A> next) {}
        @Graded(fixed = "K") record Keyed<K, A>(K k, A a) {}
        @Graded record Plain(String a, List<String> b) {}
        @Graded sealed interface Sum { record L() implements Sum {} record M() implements Sum {} }
        """;
    assertThat(
            run(
                types,
                """
        String allowed = "";
        for (Runnable push : List.<Runnable>of(
            () -> FlatPush.push(Box.of(Secret.class, new Flat<>(1, new Pair<>(2, 3), Unit.UNIT))),
            () -> ConstPush.push(Box.of(Secret.class, new Const<>(1, 2))),
            () -> SizedPush.push(Box.of(Secret.class, new Sized<>(List.of(1)))),
            () -> LinkedPush.push(Box.of(Secret.class, new Linked<>(1, null))),
            () -> KeyedPush.push(Box.of(Secret.class, new Keyed<>(1, 2))),
            () -> PlainPush.push(Box.of(Secret.class, new Plain("", List.of()))),
            () -> SumPush.push(Box.of(Secret.class, new Sum.L())))) {
          try { push.run(); allowed += "y"; } catch (GradeException e) { allowed += "n"; }
        }
        return allowed;
        """))
        .isEqualTo("ynnnnyn");
  }

  @Test
  void shapesThatPrintAlikeAreEqualAndCannotBeChanged() throws Exception {
    assertThat(
            run(
                """
        class P { @Graded record Line(String item, int count) {} }
        class Q { @Graded record Line(String item, Box<Many, Integer> count) {} }
        """,
                """
        Shape plain = P_LineCopyShape.shapeOf(new P.Line("tea", 2));
        Shape boxed = Q_LineCopyShape.shapeOf(new Q.Line("tea", Box.of(Many.class, 2)));
        try { plain.children().set(0, plain); return "changed"; } catch (UnsupportedOperationException refused) {}
        return List.of(new HashSet<>(List.of(plain, boxed)), plain.children(), plain.size(), plain.depth());
        """))
        .isEqualTo("[[Line(_, _)], [_, _], 2, 1]");
  }

  @Test
  void aThrowingConstructorLeavesEveryBoxWhole() throws Exception {
    assertThat(
            run(
                "@Graded record Age(String who, int years) { Age { if (years < 0) throw new ArithmeticException(); } }",
                """
        var parts = new AgeBoxed<>(Box.of(Once.class, "x"), Box.of(Once.class, -1));
        try { return AgePull.pull(parts); } catch (ArithmeticException e) { return parts.who().get() + parts.years().get(); }
        """))
        .isEqualTo("x-1");
  }

  @Test
  void pullMeetMeetsEveryGrade() throws Exception {
    assertThat(
            run(
                "@Graded record Three<A, B, C>(A a, B b, C c) {}",
                """
        Box<Meet<AtMostOnce, Meet<AtLeastOnce, Secret>>, Three<Integer, Integer, Integer>> met =
            ThreePull.pullMeet(new Three<>(Box.of(AtMostOnce.class, 1), Box.of(AtLeastOnce.class, 2), Box.of(Secret.class, 3)));
        return met.grade();
        """))
        .isEqualTo("1 {all labels}");
  }

  @Test
  void containersKeepOrderAndNulls() throws Exception {
    assertThat(
            run(
                "record Cell<A>(A a) {} @Graded record All<A>(Set<A> s, Map<String, A> m, Cell<A>[][] g, List<A> none) {}",
                """
        Map<String, Integer> map = new LinkedHashMap<>();
        map.put("z", null);
        map.put(null, 1);
        @SuppressWarnings("unchecked") var grid = (Cell<Integer>[][]) new Cell<?>[][] {{new Cell<>(7), null}};
        var all = AllPull.pull(AllPush.push(Box.of(Once.class, new All<>(new LinkedHashSet<>(Arrays.asList(3, null, 1)), map, grid, null)))).get();
        return "" + all.s() + all.m() + Arrays.deepToString(all.g()) + AllCopyShape.shapeOf(all);
        """))
        .isEqualTo(
            "[3, null, 1]{z=null, null=1}[[Cell[a=7], null]]All([_, _, _], [_, _], [[Cell(_), null]], null)");
  }

  @Test
  void hierarchiesMayNestShareRecordsAndHoldEnums() throws Exception {
    assertThat(
            run(
                """
        @Graded sealed interface One<A, B> permits Level, Nothing {}
        sealed interface Level<X, Y> extends One<Y, X> permits Both {}
        @Graded sealed interface Two<A> permits Both {}
        record Both<P, Q>(P p, Q q) implements Level<P, Q>, Two<P> {}
        enum Nothing implements One<Object, Object> { IT }
        @Graded sealed interface Pay { enum Cash implements Pay { COIN, NOTE } }
        """,
                """
        return List.of(OneFunctor.map(new Both<>("p", "q"), a -> a + "A", b -> b + "B"), TwoFunctor.map(new Both<>("p", "q"), a -> 1),
            OneFunctor.map(Nothing.IT, a -> 1, b -> 2), PayPull.pull(PayPush.push(Box.of(Once.class, Pay.Cash.NOTE))).get());
        """))
        .isEqualTo("[Both[p=pB, q=qA], Both[p=1, q=q], IT, NOTE]");
  }

  @Test
  void indicesBoundsAndPhantomsAreKept() throws Exception {
    assertThat(
            run(
                """
        interface Z {} interface S<N> {}
        @Graded sealed interface Vec<N, A> { record E<A>() implements Vec<Z, A> {} record C<N, A>(A a, Vec<N, A> t) implements Vec<S<N>, A> {} }
        @Graded record Best<M extends Comparable<M>, A>(M m) {}
        @Graded sealed interface Expr<T> { record Num(int n) implements Expr<Integer> {} record Wrap<T>(Expr<T> e) implements Expr<List<T>> {} }
        """,
                """
        Vec<S<Z>, Box<Once, String>> vec = VecPush.push(Box.of(Once.class, new Vec.C<>("h", new Vec.E<String>())));
        Best<String, Box<Once, Long>> best = BestPush.push(Box.of(Once.class, new Best<String, Long>("m")));
        ExprBoxed<Once, Integer> num = ExprPush.push(Box.of(Once.class, new Expr.Num(4)));
        return List.of(VecPull.pull(vec).get(), best, ExprPull.pull(num).get());
        """))
        .isEqualTo("[C[a=h, t=E[]], Best[m=m], Num[n=4]]");
  }

  @Test
  void pushGoesThroughFunctions() throws Exception {
    assertThat(
            run(
                """
        interface Io<A> { A read(A from, int count) throws IOException; }
        @Graded record Fns<A>(Function<? super A, ? extends A> f, BiFunction<A, A, A> b, Supplier<A> s, Consumer<A> c, Predicate<A> p, UnaryOperator<A> u, Io<A> io) {}
        """,
                """
        List<Object> log = new ArrayList<>();
        var fns = FnsPush.push(Box.of(Many.class, new Fns<String>(a -> a + "f", (a, b) -> a + b, () -> "s", log::add, String::isEmpty, a -> "u", (a, n) -> { throw new IOException(a + n); })));
        var x = Box.of(Many.class, "x");
        fns.c().accept(x);
        log.addAll(List.of(fns.f().apply(x).get(), fns.b().apply(x, x).get(), fns.s().get().get(), fns.p().test(x), fns.u().apply(x).get()));
        try { fns.io().read(x, 2); } catch (IOException e) { log.add(e.getMessage()); }
        return log;
        """))
        .isEqualTo("[x, xf, xx, s, false, u, x2]");
  }

  @Test
  void dropClosesEachOwnedResourceOnceAndDeclaresOnlyWhatItThrows() throws Exception {
    assertThat(
            run(
                """
        record Tap(String name, List<String> log) implements Closeable { public void close() throws IOException { log.add(name); throw new IOException(name); } }
        @Graded(closeResources = true) record Taps(Tap a, Map<String, Tap[]> more, @Borrowed Tap lent) {}
        @Graded(closeResources = true) record Quiet(Scanner scanner) {}
        """,
                """
        Runnable unchecked = () -> QuietDrop.drop(new Quiet(null));
        unchecked.run();
        List<String> log = new ArrayList<>();
        Tap a = new Tap("a", log);
        Closeable drop = () -> TapsDrop.drop(new Taps(a, Map.of("", new Tap[] {new Tap("b", log), a, null}), new Tap("c", log)));
        try { drop.close(); } catch (IOException e) { return log + e.getMessage() + e.getSuppressed()[0].getMessage(); }
        return "no failure";
        """))
        .isEqualTo("[a, b]ab");
  }

  @Test
  void depthThroughContainersAndMutualRecursionIsSafe() throws Exception {
    assertThat(
            run(
                "@Graded record Up<A>(A a, Set<Down<A>> d) {} record Down<A>(Optional<Up<A>> u) {}",
                """
        Up<Integer> up = new Up<>(1, Set.of());
        for (int i = 1; i < 100_000; i++) up = new Up<>(1, Set.of(new Down<>(Optional.of(up)), new Down<>(Optional.empty())));
        var back = UpFunctor.map(UpPull.pull(UpPush.push(Box.of(Once.class, up))).get(), a -> 2);
        int[] sum = {0};
        UpDrop.drop(back, a -> sum[0] += a);
        Shape shape = UpCopyShape.shapeOf(back);
        return List.of(sum[0], shape.size(), shape.depth(), shape.equals(UpCopyShape.shapeOf(back)), shape.toString().startsWith("Up(_, ["));
        """))
        .isEqualTo("[200000, 100000, 399998, true, true]");
  }

  @Test
  void everyOperationRefusesACycleAndLosesNothing() throws Exception {
    assertThat(
            run(
                "@Graded record Net<A>(A a, List<Net<A>> out) {}",
                """
        var box = Box.of(Once.class, 5);
        var net = new Net<>(box, new ArrayList<>());
        net.out().add(new Net<>(box, List.of(new Net<>(box, List.of()), net)));
        int refused = 0;
        for (Runnable each : List.<Runnable>of(() -> NetPush.push(Box.of(Once.class, net)), () -> NetPull.pull(net), () -> NetDrop.drop(net, Box::get),
            () -> NetCopyShape.copyShape(net), () -> NetCopyShape.shapeOf(net), () -> NetFunctor.map(net, a -> a))) {
          try { each.run(); } catch (IllegalArgumentException e) { refused += e.getMessage().contains("cycle") ? 1 : 0; }
        }
        return List.of(refused, box.get());
        """))
        .isEqualTo("[6, 5]");
  }
}
