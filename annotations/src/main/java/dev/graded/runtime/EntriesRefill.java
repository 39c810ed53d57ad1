package dev.graded.runtime;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rebuilds a map by a factory or a constructor, from a copy that has the new values. */
final class EntriesRefill extends Refill {
  private final Map<?, @Nullable Object> copy;
  private final Function<Map<?, ?>, Object> maker;

  EntriesRefill(Listed listed, Map<?, ?> container, Function<Map<?, ?>, Object> maker) {
    this(copyOf(container), listed, maker);
  }

  private EntriesRefill(
      Map<?, @Nullable Object> copy, Listed listed, Function<Map<?, ?>, Object> maker) {
    super(listed, listed.items(copy));
    this.copy = copy;
    this.maker = maker;
  }

  /** Only another {@code EnumMap} can tell an empty one the class of its keys. */
  @SuppressWarnings("unchecked") // A clone can take any value.
  private static Map<?, @Nullable Object> copyOf(Map<?, ?> map) {
    return map instanceof EnumMap<?, ?> enums
        ? (Map<?, @Nullable Object>) enums.clone()
        : Rebuilding.copy(map);
  }

  @Override
  Object make() {
    Iterator<?> values = Arrays.asList(items).iterator();
    copy.replaceAll((key, old) -> values.next());
    @Nullable Object[] keys = copy.keySet().toArray();
    Comparator<?> order = copy instanceof SortedMap<?, ?> sorted ? sorted.comparator() : null;
    Object made = maker.apply(copy);
    @Nullable Object[] held = itemsOf(made);
    requireCount(items.length, held.length);
    Map<?, ?> map = (Map<?, ?>) made;
    if (map instanceof SortedMap<?, ?> sorted
        && !Objects.equals(order, sorted.comparator())
        && copy instanceof SortedMap<?, ?>) {
      throw listed.refusal("the new one does not keep its comparator");
    }
    if (!identical(items, held) || !identical(keys, map.keySet().toArray())) {
      requireSame(items, held);
      for (int i = 0; i < keys.length; i++) {
        if (!map.containsKey(keys[i]) || !Objects.equals(map.get(keys[i]), items[i])) {
          throw listed.refusal("it lost an entry, and the new one has another in its place");
        }
      }
    }
    return made;
  }
}
