package dev.graded.benchmarks;

import dev.graded.Box;
import dev.graded.Dropper;
import dev.graded.grade.Once;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** A loop over a rose tree of any depth, with its own stack. */
@SuppressWarnings("unchecked") // The stack is popped as it was pushed.
final class RoseByLoop {
  static final Operations<Rose<Integer>, Rose<Box<Once, Integer>>> OPERATIONS =
      Operations.fromMap(
          RoseByLoop::map, RoseByLoop::map, RoseByLoop::map, RoseByLoop::map, RoseByLoop::drop);

  private RoseByLoop() {}

  /** The stack holds each open node's new label, its children, and those that are done. */
  private static <A, B> Rose<B> map(Rose<A> rose, Function<A, B> function) {
    Object[] stack = new Object[48];
    int size = 0;
    while (true) {
      B label = function.apply(rose.label());
      List<Rose<A>> children = rose.children();
      List<Rose<B>> done = new ArrayList<>(children.size());
      while (done.size() == children.size()) {
        Rose<B> made = new Rose<>(label, done);
        if (size == 0) {
          return made;
        }
        done = (List<Rose<B>>) stack[--size];
        children = (List<Rose<A>>) stack[--size];
        label = (B) stack[--size];
        done.add(made);
      }
      if (size == stack.length) {
        stack = Arrays.copyOf(stack, 2 * size);
      }
      stack[size++] = label;
      stack[size++] = children;
      stack[size++] = done;
      rose = children.get(done.size());
    }
  }

  private static <A> void drop(Rose<A> root, Dropper<A, RuntimeException> dropper) {
    Deque<Rose<A>> stack = new ArrayDeque<>();
    for (Rose<A> rose = root; rose != null; rose = stack.poll()) {
      dropper.drop(rose.label());
      for (int i = rose.children().size() - 1; i >= 0; i--) {
        stack.push(rose.children().get(i));
      }
    }
  }
}
