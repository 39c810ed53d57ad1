package dev.graded.benchmarks;

import dev.graded.Box;
import dev.graded.Dropper;
import dev.graded.Shaped;
import dev.graded.Unit;
import dev.graded.grade.Grade;
import dev.graded.grade.Once;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One way to do the five operations on one type.
 *
 * @param <V> the type, holding integers
 * @param <B> the type, holding boxes of integers
 */
record Operations<V, B>(
    Function<Box<Once, V>, B> push,
    Function<B, Box<Once, V>> pull,
    BiFunction<V, Function<Integer, Integer>, V> map,
    Function<V, Shaped<?, V>> copyShape,
    BiConsumer<V, Dropper<Integer, RuntimeException>> drop) {
  /**
   * The operations that one generic map gives, passed once for each type that it is used at. A fork
   * runs one operation, so the JIT sees one function in that map and inlines it.
   */
  @SuppressWarnings("graded") // It implements the usage rules.
  static <V, B> Operations<V, B> fromMap(
      BiFunction<V, Function<Integer, Box<Once, Integer>>, B> boxing,
      BiFunction<B, Function<Box<Once, Integer>, Integer>, V> unboxing,
      BiFunction<V, Function<Integer, Integer>, V> map,
      BiFunction<V, Function<Integer, Unit>, Object> erasing,
      BiConsumer<V, Dropper<Integer, RuntimeException>> drop) {
    return new Operations<>(
        box -> {
          Grade<Once> grade = box.grade();
          return boxing.apply(box.extract(), element -> Box.of(grade, element));
        },
        boxes -> Box.of(Once.class, unboxing.apply(boxes, Box::extract)),
        map,
        value -> new Shaped<>(erasing.apply(value, element -> Unit.UNIT), value),
        drop);
  }
}
