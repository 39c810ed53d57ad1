package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

/** The loops that take over from generated recursion on a deep tree. */
class LoopTest extends CompiledTest {
  private static final String EXPRESSION =
      """
      @Graded sealed interface Expr<A> {
        record Atom<A>(A value) implements Expr<A> {}
        record Down<A>(Expr<A> down) implements Expr<A> {}
        record Result<A>(Expr<A> result, char stack) implements Expr<A> {}
        record If<A>(A value, Expr<A> test, int line, Expr<A> yes, List<A> notes, Expr<A> no, A end) implements Expr<A> {}
      }
      """;

  /** Each of the five links leads deeper in turn, and the elements are numbered left to right. */
  private static final String EVERY_LINK =
      """
      Deque<Integer> order = new ArrayDeque<>(List.of(0));
      IntSupplier left = () -> { order.addFirst(order.getFirst() - 1); return order.getFirst(); };
      IntSupplier right = () -> { order.addLast(order.getLast() + 1); return order.getLast(); };
      Expr<Integer> deep = new Expr.Atom<>(0);
      for (int i = 0; i < 200; i++) {
        deep = new Expr.Result<>(new Expr.Down<>(deep), 's');
        deep = new Expr.If<>(left.getAsInt(), deep, i, null, List.of(right.getAsInt()), new Expr.Atom<>(right.getAsInt()), right.getAsInt());
        deep = new Expr.If<>(left.getAsInt(), null, i, deep, List.of(), null, right.getAsInt());
        var notes = List.of(left.getAsInt());
        deep = new Expr.If<>(left.getAsInt(), null, i, null, notes, deep, right.getAsInt());
      }
      List<Integer> mapped = new ArrayList<>();
      List<Integer> dropped = new ArrayList<>();
      Expr<Integer> copy = ExprFunctor.map(ExprPull.pull(ExprPush.push(Box.of(Once.class, deep))).get(), n -> { mapped.add(n); return n; });
      ExprDrop.drop(copy, dropped::add);
      Expr<Integer> original = deep;
      var same = new java.util.concurrent.FutureTask<>(() -> copy.equals(original)
          && ExprCopyShape.copyShape(original).shape().equals(ExprFunctor.map(original, n -> Unit.UNIT)));
      new Thread(null, same, "equals recurses", 1 << 26).start();
      return List.of(mapped.equals(List.copyOf(order)), dropped.equals(mapped), same.get());
      """
          .replace("IntSupplier", "java.util.function.IntSupplier");

  @Test
  void aDeepTreeIsCopiedWholeAndVisitedLeftToRight() throws Exception {
    Build build = build();
    assertThat(build.run(EXPRESSION, EVERY_LINK)).isEqualTo("[true, true, true]");
    assertThat(build.generated("ExprFunctor.java")).contains("stack.leave()");
  }

  @Test
  void ecjCompilesTheLoop() throws Exception {
    assertThat(build().runWithEcj(EXPRESSION, EVERY_LINK)).isEqualTo("[true, true, true]");
  }

  @Test
  void aSharedBranchIsNoCycle() throws Exception {
    assertThat(
            run(
                "@Graded record Fork<A>(Fork<A> left, A value, Fork<A> right) {}",
                """
        Fork<Integer> fork = null;
        for (int i = 0; i < 10; i++) fork = new Fork<>(fork, 1, fork);
        Fork<Integer> shared = fork;
        for (int i = 0; i < 300; i++) fork = i % 3 == 0 ? new Fork<>(shared, 1, fork) : new Fork<>(fork, 1, shared);
        int[] sum = {0};
        ForkDrop.drop(fork, n -> sum[0] += n);
        ForkFunctor.map(fork, n -> sum[0] += n);
        return sum[0];
        """))
        .isEqualTo(String.valueOf(2 * (1023 + 300 * 1024)));
  }

  @Test
  void aCycleIsRefusedWhateverLiesBesideIt() throws Exception {
    assertThat(
            run(
                """
        @Graded record Knot<A>(Knot<A> left, A value, Knot<A> right) {
          static final Map<Object, Object> TIES = new IdentityHashMap<>();
          @SuppressWarnings("unchecked") public Knot<A> left() { return (Knot<A>) TIES.getOrDefault(left, left); }
          @SuppressWarnings("unchecked") public Knot<A> right() { return (Knot<A>) TIES.getOrDefault(right, right); }
        }
        """,
                """
        int refused = 0;
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
          Knot<Integer> side = null;
          for (int i = random.nextInt(4); i > 0; i--) side = new Knot<>(side, 0, side);
          Knot<Integer> end = new Knot<>(null, 0, null);
          Knot<Integer> knot = end;
          for (int i = random.nextInt(9); i >= 0; i--) knot = random.nextBoolean() ? new Knot<>(side, 0, knot) : new Knot<>(knot, 0, side);
          Knot.TIES.put(end, knot);
          Knot<Integer> tied = knot;
          for (Runnable each : List.<Runnable>of(() -> KnotFunctor.map(tied, a -> a), () -> KnotDrop.drop(tied, a -> {}))) {
            try { each.run(); } catch (IllegalArgumentException e) { refused += e.getMessage().contains("cycle") ? 1 : 0; }
          }
        }
        return refused;
        """))
        .isEqualTo("400");
  }
}
