package dev.graded.benchmarks;

import dev.graded.Box;
import dev.graded.Dropper;
import dev.graded.grade.Once;
import java.util.Arrays;
import java.util.function.Function;

/** A loop over a list of any length, with its own stack. */
@SuppressWarnings("unchecked") // The end is shared, and the stack is popped as it was pushed.
final class ChainByLoop {
  static final Operations<Chain<Integer>, Chain<Box<Once, Integer>>> OPERATIONS =
      Operations.fromMap(
          ChainByLoop::map,
          ChainByLoop::map,
          ChainByLoop::map,
          ChainByLoop::map,
          ChainByLoop::drop);

  private ChainByLoop() {}

  private static <A, B> Chain<B> map(Chain<A> chain, Function<A, B> function) {
    Object[] stack = new Object[16];
    int size = 0;
    for (; chain instanceof Chain.Link<A> link; chain = link.tail()) {
      if (size == stack.length) {
        stack = Arrays.copyOf(stack, 2 * size);
      }
      stack[size++] = function.apply(link.head());
    }
    Chain<B> result = (Chain<B>) chain;
    while (size > 0) {
      result = new Chain.Link<>((B) stack[--size], result);
    }
    return result;
  }

  private static <A> void drop(Chain<A> chain, Dropper<A, RuntimeException> dropper) {
    for (; chain instanceof Chain.Link<A> link; chain = link.tail()) {
      dropper.drop(link.head());
    }
  }
}
