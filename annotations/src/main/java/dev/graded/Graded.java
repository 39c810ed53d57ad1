package dev.graded;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Derives Push, Pull, Drop, CopyShape and Functor classes for a record or a sealed interface.
 *
 * <p>A subtype that is a class, or an interface that is not sealed, is not taken apart. Subtypes
 * that generated code cannot name, because they are private or their package is not exported, count
 * as one such leaf, which is called {@code Other} if there are several. A private record in a
 * family that has this annotation is an error instead. Other types go into a family with a leaf
 * only if it has this annotation itself. Otherwise it is a constant to all but drop, and so is a
 * family of records of which one is a resource.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Graded {
  /**
   * What to derive. Left out, it is all that can be derived; a listed one that cannot is an error.
   */
  Combinator[] derive() default {
    Combinator.PUSH, Combinator.PULL, Combinator.DROP, Combinator.COPY_SHAPE, Combinator.MAP
  };

  /**
   * The names of type parameters to leave alone. So is one that has a bound, and with a compiler
   * note one that is:
   *
   * <ul>
   *   <li>replaced by a type in some constructor, as in {@code record Nil<A>() implements Vec<Zero,
   *       A>}. An empty constructor that implements {@code F<Object>} does not count, and is taken
   *       as a shared singleton;
   *   <li>bounded by a constructor, or part of another parameter's bound;
   *   <li>mentioned by an instance field of a constructor that is a class, or a parameter of such a
   *       class that is open to subclasses;
   *   <li>used in a map key, as {@code A[]}, or inside a type that cannot be opened, such as {@code
   *       Class<A>}.
   * </ul>
   *
   * <p>A parameter that no component mentions is still an element.
   */
  String[] fixed() default {};

  /**
   * The prefix of the generated names: by default the type's name, {@code Outer_Inner} if nested.
   */
  String name() default "";

  /** Whether {@code drop} closes the {@link AutoCloseable} components. */
  boolean closeResources() default false;

  /**
   * Further container classes to go through, as {@code List} is gone through: wherever this type
   * reaches them. Each is an {@code Iterable} of its last type parameter, or a {@code Map} to it,
   * and is no resource. Its other type parameters are fixed. It is rebuilt by the first of these
   * that generated code can call:
   *
   * <ol>
   *   <li>Its own {@code map(Function)}, which gives the same class. That keeps all else that it
   *       holds. It is called twice, first with placeholders for the items, so it must accept any
   *       object.
   *   <li>A static {@code copyOf} or {@code ofAll}, or a constructor, that takes an {@code
   *       Iterable}, {@code Collection}, {@code List}, {@code Set} or {@code Map}. For a sorted
   *       map, a constructor or a {@code copyOfSorted} that takes a {@code SortedMap} comes first.
   *       That keeps only the items, the keys and the comparator.
   *   <li>The usual class of {@code Iterable}, {@code Queue}, {@code Deque}, {@code SortedMap},
   *       {@code NavigableMap} or {@code ConcurrentMap}, which keeps the same.
   * </ol>
   *
   * <p>What a container throws comes through as it is. What it makes is checked, and these get an
   * {@link IllegalArgumentException}, after which a push or a pull has left every box whole:
   *
   * <ul>
   *   <li>a container that lost, gained or replaced an item. So a listed set refuses a {@code map}
   *       that gives two equal results;
   *   <li>a {@code map} that is lazy;
   *   <li>a factory or a constructor that changes the order each time, and a sorted map that lost
   *       its comparator;
   *   <li>a {@code PriorityQueue} in a component of type {@code Queue}.
   * </ul>
   */
  Class<?>[] through() default {};

  /** Derives for types that cannot be annotated, into the package of the annotated element. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.PACKAGE, ElementType.TYPE})
  @Repeatable(Include.List.class)
  @interface Include {
    /** The records and sealed interfaces to derive for. */
    Class<?>[] value();

    /**
     * The options for each of these types. Left out, they are the type's own, if it has any. What
     * that lists in {@code fixed} and {@code through} holds either way.
     */
    Graded with() default @Graded;

    /** Holds a repeated {@link Include}. The compiler writes it. */
    @Documented
    @Retention(RetentionPolicy.CLASS)
    @Target({ElementType.PACKAGE, ElementType.TYPE})
    @interface List {
      /** The annotations that were written. */
      Include[] value();
    }
  }
}
