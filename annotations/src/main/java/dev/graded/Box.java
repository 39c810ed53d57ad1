package dev.graded;

import static java.util.Objects.requireNonNull;

import dev.graded.grade.Dynamic;
import dev.graded.grade.Grade;
import dev.graded.grade.Uses;
import dev.graded.internal.Cell;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value and a budget. The grade {@code R} says how the value may be used.
 *
 * <p>An operation that moves the box hands on all that remains, and the box refuses further use,
 * unless its grade is never used up. A refusal is a {@link GradeException} and leaves the box as it
 * was. Boxes are thread-safe, are equal by their contents alone, and never print their contents.
 * They guard against mistakes, not against hostile code: a function given to {@link #map} sees the
 * value.
 *
 * @param <R> the grade type
 * @param <A> the contents, which may be null
 */
public sealed interface Box<R, A extends @Nullable Object> permits Cell {
  /** Boxes {@code value} at the given grade type. */
  static <R, A extends @Nullable Object> Box<R, A> of(Class<R> grade, A value) {
    return of(Grade.of(grade), value);
  }

  /** Boxes {@code value} at the given grade. */
  static <R, A extends @Nullable Object> Box<R, A> of(Grade<R> grade, A value) {
    return new Cell<>(requireNonNull(grade, "grade"), value);
  }

  /** Spends one use. Needs a grade with no label. */
  A get();

  /** Spends one use. Needs a clearance that holds every label of the grade. */
  default A reveal(Class<?> clearance) {
    return reveal(Grade.of(clearance));
  }

  /** As {@link #reveal(Class)}, with a run-time clearance. */
  A reveal(Grade<?> clearance);

  /**
   * Spends one use to say whether the box holds {@code candidate}. Needs no clearance. A {@link
   * CharSequence}, {@code char[]} or {@code byte[]} is compared by contents, in time that does not
   * depend on where the two differ, and anything else by {@code equals}.
   */
  boolean matches(@Nullable A candidate);

  /** Moves the box for exactly one last use. */
  @Requires("1 <= R")
  @Consumes
  A extract();

  /** Moves the box for exactly two last uses. */
  @Requires("2 <= R")
  @Consumes
  Pair<A, A> copy();

  /** Moves the box with no further use. */
  @Requires("0 <= R")
  @Consumes
  void discard();

  /** Moves the box, then runs {@code function} once. If that throws, the box stays moved. */
  @Consumes
  <B extends @Nullable Object> Box<R, B> map(
      @Uses(min = 1, max = 1) Function<? super A, ? extends B> function);

  /** Moves the value to a grade that this one allows. */
  @Requires("S <= R")
  @Consumes
  default <S> Box<S, A> as(Class<S> grade) {
    return as(Grade.of(grade));
  }

  /** As {@link #as(Class)}, with a run-time grade. */
  @Requires("S <= R")
  @Consumes
  <S> Box<S, A> as(Grade<S> grade);

  /** Moves what remains to a box that is checked at run time only. */
  @Consumes
  Box<Dynamic, A> dynamic();

  /** Moves the value to two boxes that share the budget. */
  @Requires("S + T <= R")
  @Consumes
  default <S, T> Pair<Box<S, A>, Box<T, A>> split(Class<S> first, Class<T> second) {
    return split(Grade.of(first), Grade.of(second));
  }

  /** As {@link #split(Class, Class)}, with run-time grades. */
  @Requires("S + T <= R")
  @Consumes
  <S, T> Pair<Box<S, A>, Box<T, A>> split(Grade<S> first, Grade<T> second);

  /**
   * Moves the value to a box of boxes. Each use of the outer one yields a fresh inner one, also
   * after {@code as}, {@code split}, {@code dynamic} or a pull. But a push looks at the contents
   * only once, and so does a {@code map} whose function does more than return the box. All uses of
   * their result share one inner box.
   */
  @Requires("S * T <= R")
  @Consumes
  default <S, T> Box<S, Box<T, A>> disject(Class<S> outer, Class<T> inner) {
    return disject(Grade.of(outer), Grade.of(inner));
  }

  /** As {@link #disject(Class, Class)}, with run-time grades. */
  @Requires("S * T <= R")
  @Consumes
  <S, T> Box<S, Box<T, A>> disject(Grade<S> outer, Grade<T> inner);

  /** The grade that the box was made with. */
  @Borrowed
  Grade<R> grade();

  /** What is left of the budget: zero uses once the box is moved or used up. */
  @Borrowed
  Grade<Dynamic> remaining();
}
