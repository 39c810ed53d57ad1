package dev.graded.benchmarks;

import dev.graded.Graded;

/** A binary tree. */
@Graded
sealed interface Tree<A> {
  record Leaf<A>() implements Tree<A> {}

  record Node<A>(Tree<A> left, A value, Tree<A> right) implements Tree<A> {}
}
