package dev.graded.benchmarks;

import dev.graded.Graded;

/** A linked list. */
@Graded
sealed interface Chain<A> {
  record End<A>() implements Chain<A> {}

  record Link<A>(A head, Chain<A> tail) implements Chain<A> {}
}
