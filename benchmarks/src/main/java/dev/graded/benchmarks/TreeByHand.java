package dev.graded.benchmarks;

import dev.graded.Box;
import dev.graded.Dropper;
import dev.graded.Shaped;
import dev.graded.Unit;
import dev.graded.grade.Grade;
import dev.graded.grade.Once;
import java.util.function.Function;

/** Plain recursion over a tree. */
@SuppressWarnings({
  "graded",
  "unchecked"
}) // It implements the usage rules, and shares what is empty.
final class TreeByHand {
  static final Operations<Tree<Integer>, Tree<Box<Once, Integer>>> OPERATIONS =
      new Operations<>(
          box -> push(box.extract(), box.grade()),
          boxes -> Box.of(Once.class, pull(boxes)),
          TreeByHand::map,
          value -> new Shaped<>(units(value), value),
          TreeByHand::drop);

  private TreeByHand() {}

  private static <R, A> Tree<Box<R, A>> push(Tree<A> tree, Grade<R> grade) {
    return tree instanceof Tree.Node<A> node
        ? new Tree.Node<>(
            push(node.left(), grade), Box.of(grade, node.value()), push(node.right(), grade))
        : (Tree<Box<R, A>>) (Tree<?>) tree;
  }

  private static <A> Tree<A> pull(Tree<Box<Once, A>> tree) {
    return tree instanceof Tree.Node<Box<Once, A>> node
        ? new Tree.Node<>(pull(node.left()), node.value().extract(), pull(node.right()))
        : (Tree<A>) (Tree<?>) tree;
  }

  private static <A, B> Tree<B> map(Tree<A> tree, Function<A, B> function) {
    return tree instanceof Tree.Node<A> node
        ? new Tree.Node<>(
            map(node.left(), function), function.apply(node.value()), map(node.right(), function))
        : (Tree<B>) (Tree<?>) tree;
  }

  private static <A> Tree<Unit> units(Tree<A> tree) {
    return tree instanceof Tree.Node<A> node
        ? new Tree.Node<>(units(node.left()), Unit.UNIT, units(node.right()))
        : (Tree<Unit>) (Tree<?>) tree;
  }

  private static <A> void drop(Tree<A> tree, Dropper<A, RuntimeException> dropper) {
    if (tree instanceof Tree.Node<A> node) {
      drop(node.left(), dropper);
      dropper.drop(node.value());
      drop(node.right(), dropper);
    }
  }
}
