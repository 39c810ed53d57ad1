package dev.graded.benchmarks;

import dev.graded.Box;
import dev.graded.Dropper;
import dev.graded.Shaped;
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
    BiConsumer<V, Dropper<Integer, RuntimeException>> drop) {}
