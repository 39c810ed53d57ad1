package example;

import dev.graded.Graded;

@Graded
public sealed interface Tree<A> {
  record Leaf<A>() implements Tree<A> {}

  record Node<A>(Tree<A> left, A value, Tree<A> right) implements Tree<A> {}
}
