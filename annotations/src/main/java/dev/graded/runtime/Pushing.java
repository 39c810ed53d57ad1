package dev.graded.runtime;

import dev.graded.Box;
import dev.graded.grade.Grade;
import dev.graded.internal.Allowance;
import dev.graded.internal.Cell;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The side conditions of push, and its promise that a refusal loses nothing. */
public final class Pushing {
  private Pushing() {}

  /**
   * Moves {@code box} once {@code body} has built the result from its contents and what remains.
   *
   * @param shows whether the result shows anything of the contents
   * @param product whether the contents may have several parts
   */
  public static <R, T extends @Nullable Object, U extends @Nullable Object> U push(
      Box<R, ? extends T> box, boolean shows, boolean product, BiFunction<T, Grade<R>, U> body) {
    Cell<R, ? extends T> cell = Cell.of(box, "push");
    while (true) {
      Grade<R> left = Cell.retype(cell.available("push"));
      check(cell, left, shows, product);
      U result = body.apply(cell.peek(), left);
      if (cell.tryMove(left)) {
        return result;
      }
    }
  }

  static void check(Cell<?, ?> cell, Grade<?> left, boolean shows, boolean product) {
    Allowance allowance = Allowance.of(left);
    if (shows && !allowance.exactlyOne) {
      throw cell.refusal(
          "push",
          "the result would show the value's structure, which takes exactly one use and no label");
    }
    if (product && !allowance.distributes) {
      throw cell.refusal("push", "its semiring does not distribute over products");
    }
  }
}
