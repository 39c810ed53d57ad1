package dev.graded.benchmarks;

import com.google.common.collect.ImmutableList;
import dev.graded.Box;
import dev.graded.grade.Once;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A value, and the two ways to work on it. */
record Workload<V, B>(V value, Operations<V, B> generated, Operations<V, B> byHand) {
  static Workload<?, ?> named(String name) {
    return switch (name) {
      case "list of 100" -> chain(100, ChainByHand.OPERATIONS);
      case "list of 2000" -> chain(2000, ChainByHand.OPERATIONS);
      case "list of 100000" -> chain(100_000, ChainByLoop.OPERATIONS);
      case "list of 1000000" -> chain(1_000_000, ChainByLoop.OPERATIONS);
      case "tree" -> of(tree(12, 1), TreeByHand.OPERATIONS);
      case "tree 1000000 deep" -> zigzag(1_000_000);
      case "rose tree 1000000 deep" -> rose(1_000_000);
      case "record" -> order(lines -> lines, extras -> extras);
      case "immutable record" -> order(List::copyOf, Map::copyOf);
      case "ImmutableList of 100" -> team(100);
      default -> throw new IllegalArgumentException("no workload is called " + name);
    };
  }

  static Workload<Chain<Integer>, Chain<Box<Once, Integer>>> chain(
      int length, Operations<Chain<Integer>, Chain<Box<Once, Integer>>> byHand) {
    Chain<Integer> chain = new Chain.End<>();
    for (int i = 0; i < length; i++) {
      chain = new Chain.Link<>(i % 100, chain);
    }
    return new Workload<>(
        chain,
        new Operations<>(
            ChainPush::push,
            ChainPull::pull,
            ChainFunctor::map,
            ChainCopyShape::copyShape,
            ChainDrop::drop),
        byHand);
  }

  /** A tree that goes down to the left and to the right in turn. */
  static Workload<?, ?> zigzag(int depth) {
    Tree<Integer> leaf = new Tree.Leaf<>();
    Tree<Integer> tree = leaf;
    for (int i = 0; i < depth; i++) {
      tree =
          i % 2 == 0 ? new Tree.Node<>(tree, i % 100, leaf) : new Tree.Node<>(leaf, i % 100, tree);
    }
    return of(tree, TreeByLoop.OPERATIONS);
  }

  /** A rose tree in which each node is the only child of the one above. */
  static Workload<?, ?> rose(int depth) {
    Rose<Integer> rose = new Rose<>(0, List.of());
    for (int i = 1; i < depth; i++) {
      rose = new Rose<>(i % 100, List.of(rose));
    }
    return new Workload<>(
        rose,
        new Operations<>(
            RosePush::push,
            RosePull::pull,
            RoseFunctor::map,
            RoseCopyShape::copyShape,
            RoseDrop::drop),
        RoseByLoop.OPERATIONS);
  }

  private static Workload<?, ?> of(
      Tree<Integer> tree, Operations<Tree<Integer>, Tree<Box<Once, Integer>>> byHand) {
    return new Workload<>(
        tree,
        new Operations<>(
            TreePush::push,
            TreePull::pull,
            TreeFunctor::map,
            TreeCopyShape::copyShape,
            TreeDrop::drop),
        byHand);
  }

  private static Workload<?, ?> team(int size) {
    return new Workload<>(
        new Team<>(
            "team", IntStream.range(0, size).boxed().collect(ImmutableList.toImmutableList())),
        new Operations<>(
            TeamPush::push,
            TeamPull::pull,
            TeamFunctor::map,
            TeamCopyShape::copyShape,
            TeamDrop::drop),
        Team.BY_HAND);
  }

  private static Tree<Integer> tree(int height, int label) {
    return height == 0
        ? new Tree.Leaf<>()
        : new Tree.Node<>(
            tree(height - 1, 2 * label), label % 100, tree(height - 1, 2 * label + 1));
  }

  private static Workload<?, ?> order(
      UnaryOperator<List<Order.Line<Integer>>> list, UnaryOperator<Map<String, Integer>> map) {
    List<Order.Line<Integer>> lines = new ArrayList<>();
    Map<String, Integer> extras = new LinkedHashMap<>();
    for (int i = 0; i < 100; i++) {
      lines.add(new Order.Line<>("line " + i, i));
      if (i < 20) {
        extras.put("extra " + i, i);
      }
    }
    return new Workload<>(
        new Order<>("order", list.apply(lines), map.apply(extras), Optional.of(7)),
        new Operations<>(
            OrderPush::push,
            OrderPull::pull,
            OrderFunctor::map,
            OrderCopyShape::copyShape,
            OrderDrop::drop),
        OrderByHand.OPERATIONS);
  }
}
