package dev.graded.runtime;

import dev.graded.Box;
import dev.graded.Dropper;
import dev.graded.Shape;
import dev.graded.Shaped;
import dev.graded.Unit;
import dev.graded.internal.Cell;
import java.util.List;
import java.util.function.Function;

/** The derived operations, for any type that has a {@link Layout}. */
// A layout works on erased values; the generated signatures restore their types.
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
public final class Derived {
  private Derived() {}

  /** Boxes each element; the flags are those of {@link Pushing#push}. */
  public static <T> T push(Layout layout, Box<?, ?> box, boolean shows, boolean product) {
    return (T)
        Pushing.push(
            box,
            shows,
            product,
            (value, grade) -> new PushRebuild(layout, grade, shows).run(layout.root(), value));
  }

  /** Unboxes each element, and boxes the whole at the meet. */
  public static <R, T> Box<R, T> pull(Layout layout, Object value) {
    PullRebuild pull = new PullRebuild(layout);
    return pull.pulling.finish((T) pull.run(layout.root(), value));
  }

  /** Applies to each element the function at its position. */
  public static <T> T map(Layout layout, Object value, Function<?, ?>... functions) {
    List<Function<?, ?>> checked = List.of(functions);
    return (T)
        new MapRebuild(
                layout,
                (position, element) -> ((Function<Object, ?>) checked.get(position)).apply(element))
            .map(layout.root(), value);
  }

  /** The value beside a copy of it whose elements are units. */
  public static <S, T> Shaped<S, T> copyShape(Layout layout, T value) {
    return new Shaped<>(
        (S) new MapRebuild(layout, (position, element) -> Unit.UNIT).map(layout.root(), value),
        value);
  }

  /** The outline of the value. */
  public static Shape shapeOf(Layout layout, Object value) {
    return (Shape) new ShapeTraversal(layout).run(layout.root(), value);
  }

  /** Hands each element to the dropper at its position, closes resources and discards boxes. */
  public static void drop(Layout layout, Object value, Dropper<?, ?>... droppers) {
    List<Dropper<?, ?>> checked = List.of(droppers);
    DropTraversal traversal = new DropTraversal(layout);
    traversal.run(layout.root(), value);
    for (DropTraversal.Item item : traversal.items) {
      if (item.form().kind == Form.Kind.BOX) {
        ((Cell<?, ?>) item.value()).checkRelease();
      }
    }
    Dropping dropping = new Dropping();
    for (DropTraversal.Item item : traversal.items) {
      switch (item.form().kind) {
        case RESOURCE -> dropping.element(AutoCloseable::close, (AutoCloseable) item.value());
        case BOX -> dropping.element(Cell::release, (Cell<?, ?>) item.value());
        default -> dropping.element((Dropper<Object, ?>) checked.get(item.form().id), item.value());
      }
    }
    dropping.<RuntimeException>finish();
  }
}
