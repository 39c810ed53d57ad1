package dev.graded.processor.laws;

import dev.graded.Box;
import dev.graded.Dropper;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The generated methods of one family. With {@code smallStack}, each runs on 256 KB. */
record Generated(Family family, Map<String, Method> methods, boolean smallStack) {
  static Generated of(Family family, Compiled compiled) {
    Map<String, Method> methods = new HashMap<>();
    Stream.of("Push", "Pull", "Drop", "CopyShape", "Functor")
        .map(suffix -> family.head().packageName() + "." + family.head().prefix() + suffix)
        .filter(compiled::has)
        .flatMap(name -> Stream.of(compiled.load(name).getMethods()))
        .filter(method -> method.getDeclaringClass() != Object.class)
        .forEach(method -> methods.put(method.getName(), method));
    return new Generated(family, methods, false);
  }

  Generated onSmallStack() {
    return new Generated(family, methods, true);
  }

  boolean has(String... names) {
    return methods.keySet().containsAll(List.of(names));
  }

  Object push(Object box) {
    return call("push", box);
  }

  Box<?, ?> pull(Object value) {
    return (Box<?, ?>) call("pull", value);
  }

  /** Maps with a function that is told the position of each element. */
  Object map(Object value, BiFunction<Integer, Object, Object> function) {
    return this.<Function<Object, Object>>callForEachElement(
        "map", value, position -> element -> function.apply(position, element));
  }

  Object mapBoxes(Object value, Function<Box<?, ?>, Object> function) {
    return map(value, (position, box) -> function.apply((Box<?, ?>) box));
  }

  void drop(Object value, BiConsumer<Integer, Object> dropper) {
    this.<Dropper<Object, RuntimeException>>callForEachElement(
        "drop", value, position -> element -> dropper.accept(position, element));
  }

  Object call(String name, Object argument) {
    return invoke(name, new Object[] {argument});
  }

  private <F> Object callForEachElement(String name, Object value, IntFunction<F> function) {
    return invoke(
        name,
        Stream.concat(Stream.of(value), IntStream.range(0, family.elements()).mapToObj(function))
            .toArray());
  }

  private Object invoke(String name, Object[] arguments) {
    Callable<Object> call = () -> methods.get(name).invoke(null, arguments);
    return smallStack ? Calls.onStack(Calls.SMALL_STACK, call) : Calls.unchecked(call);
  }
}
