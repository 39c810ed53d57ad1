package dev.graded;

import dev.graded.grade.Grade;
import dev.graded.internal.Cell;
import dev.graded.runtime.ElementLists;
import dev.graded.runtime.Pulling;
import dev.graded.runtime.Pushing;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a box of a built-in type into that type of boxes, each at the grade that remained. */
public final class Push {
  private static final String SIZE = "the result shows the size of the container";

  private Push() {}

  /** Boxes both parts of a pair. Needs nothing of the grade. */
  public static <R, A extends @Nullable Object, B extends @Nullable Object>
      Pair<Box<R, A>, Box<R, B>> pair(Box<R, ? extends Pair<A, B>> box) {
    return Pushing.push(
        box,
        false,
        true,
        (Pair<A, B> pair, Grade<R> grade) ->
            Items.<A, B, Box<R, A>, Box<R, B>>pair(pair, boxing(grade), boxing(grade)));
  }

  /** Boxes what the list holds. Needs a grade that allows one use. */
  @Requires(value = "1 <= R", because = SIZE)
  public static <R, A extends @Nullable Object> List<Box<R, A>> list(
      Box<R, ? extends List<? extends A>> box) {
    return Pushing.push(box, true, true, ElementLists::push);
  }

  /** Boxes what the set holds. Needs a grade that allows one use. */
  @Requires(value = "1 <= R", because = SIZE)
  public static <R, A extends @Nullable Object> Set<Box<R, A>> set(
      Box<R, ? extends Set<? extends A>> box) {
    return Pushing.push(box, true, true, (items, grade) -> Items.set(items, boxing(grade)));
  }

  /** Boxes what the optional holds. Needs a grade that allows one use. */
  @Requires(value = "1 <= R", because = SIZE)
  public static <R, A extends @Nullable Object> Optional<Box<R, A>> optional(
      Box<R, ? extends Optional<? extends A>> box) {
    return Pushing.push(box, true, false, (items, grade) -> Items.optional(items, boxing(grade)));
  }

  /** Boxes the values of a map. Needs a grade that allows one use. */
  @Requires(value = "1 <= R", because = "the result shows the keys of the map")
  public static <R, K extends @Nullable Object, A extends @Nullable Object>
      Map<K, Box<R, A>> values(Box<R, ? extends Map<K, ? extends A>> box) {
    return Pushing.push(box, true, true, (items, grade) -> Items.values(items, boxing(grade)));
  }

  /** A function on boxes. One call of it moves its argument and the function's whole grade. */
  public static <R, A extends @Nullable Object, B extends @Nullable Object>
      Function<Box<R, A>, Box<R, B>> function(
          Box<R, ? extends Function<? super A, ? extends B>> box) {
    Box<R, Function<? super A, ? extends B>> budget =
        Cell.of(box, "push").map(function -> function);
    return argument -> {
      Pulling pulling = new Pulling();
      Function<? super A, ? extends B> function = pulling.take(budget);
      return pulling.<R, A>finish(pulling.take(argument)).map(function);
    };
  }

  private static <R, A extends @Nullable Object> Function<A, Box<R, A>> boxing(Grade<R> grade) {
    return item -> Box.of(grade, item);
  }
}
