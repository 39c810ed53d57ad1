package dev.graded.grade;

import java.util.Optional;

/** One way of measuring use. Values are immutable and equal by value; operations are pure. */
public interface Semiring<V> {
  /** No use. */
  V zero();

  /** One plain use. */
  V one();

  /** The value of a grade that does not mention this semiring. It allows every use. */
  V unrestricted();

  /** One use followed by another. */
  V plus(V left, V right);

  /** One use nested inside another. */
  V times(V left, V right);

  /** Whether {@code grade} allows {@code use}. */
  boolean allows(V grade, V use);

  /** The greatest value that both allow, if there is one. */
  Optional<V> meet(V left, V right);

  /** What is left of {@code grade} after one plain use, or empty if it has none to give. */
  Optional<V> afterOneUse(V grade);

  /**
   * Whether a box of a product may be pushed into a product of boxes. If not, push refuses any
   * value that may have several parts, even at the unrestricted value.
   */
  default boolean distributesOverProducts() {
    return true;
  }
}
