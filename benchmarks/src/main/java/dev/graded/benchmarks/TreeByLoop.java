package dev.graded.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.graded.Box;
import dev.graded.Dropper;
import dev.graded.grade.Once;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A loop over a tree of any depth, with its own stack. */
@SuppressWarnings("unchecked") // The leaves are shared, and the stack is popped as it was pushed.
final class TreeByLoop {
  static final Operations<Tree<Integer>, Tree<Box<Once, Integer>>> OPERATIONS =
      Operations.fromMap(
          TreeByLoop::map, TreeByLoop::map, TreeByLoop::map, TreeByLoop::map, TreeByLoop::drop);

  private TreeByLoop() {}

  /** The stack holds a node whose left is under way, or a new left under its new value and null. */
  private static <A, B> Tree<B> map(Tree<A> tree, Function<A, B> function) {
    @Nullable Object[] stack = new Object[16];
    int size = 0;
    while (true) {
      for (; tree instanceof Tree.Node<A> node; tree = node.left()) {
        if (size + 3 > stack.length) {
          stack = Arrays.copyOf(stack, 2 * stack.length);
        }
        stack[size++] = node;
      }
      Tree<B> result = (Tree<B>) tree;
      for (; size > 0 && stack[size - 1] == null; size -= 3) {
        result = new Tree.Node<>((Tree<B>) stack[size - 3], (B) stack[size - 2], result);
      }
      if (size == 0) {
        return result;
      }
      Tree.Node<A> node = (Tree.Node<A>) requireNonNull(stack[size - 1]);
      stack[size - 1] = result;
      stack[size++] = function.apply(node.value());
      stack[size++] = null;
      tree = node.right();
    }
  }

  private static <A> void drop(Tree<A> tree, Dropper<A, RuntimeException> dropper) {
    Deque<Tree.Node<A>> stack = new ArrayDeque<>();
    while (true) {
      for (; tree instanceof Tree.Node<A> node; tree = node.left()) {
        stack.push(node);
      }
      if (stack.isEmpty()) {
        return;
      }
      Tree.Node<A> node = stack.pop();
      dropper.drop(node.value());
      tree = node.right();
    }
  }
}
