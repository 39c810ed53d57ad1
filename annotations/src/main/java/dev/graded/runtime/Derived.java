package dev.graded.runtime;

import static java.util.Objects.requireNonNull;

import dev.graded.Box;
import dev.graded.Dropper;
import dev.graded.Shape;
import dev.graded.Shaped;
import java.util.function.Function;

/** The derived operations on a whole value, for any type that has a {@link Layout}. */
// A layout works on erased values; the generated signatures restore their types.
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
public final class Derived {
  private Derived() {}

  /**
   * Refuses a null function or dropper before anything is done. It is not generic, so it is quick
   * to compile.
   */
  public static void require(Object argument) {
    requireNonNull(argument);
  }

  /** Boxes each element; the flags are those of {@link Pushing#push}. */
  public static <T> T push(Layout layout, Box<?, ?> box, boolean shows, boolean product) {
    return (T)
        Pushing.push(
            box,
            shows,
            product,
            (value, grade) -> new PushRebuild(grade, shows).run(layout.start(), value));
  }

  /** Unboxes each element, and boxes the whole at the meet. */
  public static <R, T> Box<R, T> pull(Layout layout, Object value) {
    Pulling pulling = new Pulling(layout, value);
    return pulling.finish(Iterative.<T>pull(layout.start(), value, pulling));
  }

  /** Applies to each element the function at its position. */
  public static <T> T map(Layout layout, Object value, Function<?, ?>... functions) {
    return (T) Iterative.mapping(functions).throughBoxes(layout.start(), value);
  }

  /** The value beside a copy of it whose elements are units. */
  public static <S, T> Shaped<S, T> copyShape(Layout layout, T value) {
    return new Shaped<>(Iterative.<S>copyShape(layout.start(), value), value);
  }

  /** The outline of the value. */
  public static Shape shapeOf(Layout layout, Object value) {
    return (Shape) new ShapeTraversal().run(layout.start(), value);
  }

  /** The value as a record prints, with {@code _} for each leaf that is not shown. */
  public static String redacted(Layout layout, Object value) {
    return Redaction.of(layout.start(), value);
  }

  /** Hands each element to the dropper at its position, closes resources and discards boxes. */
  public static void drop(Layout layout, Object value, Dropper<?, ?>... droppers) {
    Dropping.throwIfAny(Iterative.drop(layout.start(), value, null, droppers));
  }
}
