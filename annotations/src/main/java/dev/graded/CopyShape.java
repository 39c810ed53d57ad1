package dev.graded;

import dev.graded.internal.ShapeNode;
import dev.graded.runtime.ElementLists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the very value of a built-in type, beside a copy of it whose elements are units. */
public final class CopyShape {
  private CopyShape() {}

  /** The shape of a pair. */
  public static <A extends @Nullable Object, B extends @Nullable Object>
      Shaped<Pair<Unit, Unit>, Pair<A, B>> pair(Pair<A, B> pair) {
    return new Shaped<>(Items.pair(pair, first -> Unit.UNIT, second -> Unit.UNIT), pair);
  }

  /** The shape of a list. */
  public static <A extends @Nullable Object> Shaped<List<Unit>, List<A>> list(List<A> items) {
    return new Shaped<>(ElementLists.copyShape(items), items);
  }

  /** The shape of a set, as a {@link Shape}, since a set of units would collapse. */
  public static <A extends @Nullable Object> Shaped<Shape, Set<A>> set(Set<A> items) {
    return new Shaped<>(
        items == null ? ShapeNode.ABSENT : ShapeNode.container(ShapeNode.leaves(items.size())),
        items);
  }

  /** The shape of an optional. */
  public static <A> Shaped<Optional<Unit>, Optional<A>> optional(Optional<A> item) {
    return new Shaped<>(Items.optional(item, present -> Unit.UNIT), item);
  }

  /** The shape of a map, which keeps its keys. */
  public static <K extends @Nullable Object, A extends @Nullable Object>
      Shaped<Map<K, Unit>, Map<K, A>> values(Map<K, A> map) {
    return new Shaped<>(Items.values(map, item -> Unit.UNIT), map);
  }
}
