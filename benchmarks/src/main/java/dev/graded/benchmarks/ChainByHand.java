package dev.graded.benchmarks;

import dev.graded.Box;
import dev.graded.Dropper;
import dev.graded.Shaped;
import dev.graded.Unit;
import dev.graded.grade.Grade;
import dev.graded.grade.Once;
import java.util.function.Function;

/** Plain recursion over a list. */
@SuppressWarnings({
  "graded",
  "unchecked"
}) // It implements the usage rules, and shares what is empty.
final class ChainByHand {
  static final Operations<Chain<Integer>, Chain<Box<Once, Integer>>> OPERATIONS =
      new Operations<>(
          box -> push(box.extract(), box.grade()),
          boxes -> Box.of(Once.class, pull(boxes)),
          ChainByHand::map,
          value -> new Shaped<>(units(value), value),
          ChainByHand::drop);

  private ChainByHand() {}

  private static <R, A> Chain<Box<R, A>> push(Chain<A> chain, Grade<R> grade) {
    return chain instanceof Chain.Link<A> link
        ? new Chain.Link<>(Box.of(grade, link.head()), push(link.tail(), grade))
        : (Chain<Box<R, A>>) (Chain<?>) chain;
  }

  private static <A> Chain<A> pull(Chain<Box<Once, A>> chain) {
    return chain instanceof Chain.Link<Box<Once, A>> link
        ? new Chain.Link<>(link.head().extract(), pull(link.tail()))
        : (Chain<A>) (Chain<?>) chain;
  }

  private static <A, B> Chain<B> map(Chain<A> chain, Function<A, B> function) {
    return chain instanceof Chain.Link<A> link
        ? new Chain.Link<>(function.apply(link.head()), map(link.tail(), function))
        : (Chain<B>) (Chain<?>) chain;
  }

  private static <A> Chain<Unit> units(Chain<A> chain) {
    return chain instanceof Chain.Link<A> link
        ? new Chain.Link<>(Unit.UNIT, units(link.tail()))
        : (Chain<Unit>) (Chain<?>) chain;
  }

  private static <A> void drop(Chain<A> chain, Dropper<A, RuntimeException> dropper) {
    if (chain instanceof Chain.Link<A> link) {
      dropper.drop(link.head());
      drop(link.tail(), dropper);
    }
  }
}
