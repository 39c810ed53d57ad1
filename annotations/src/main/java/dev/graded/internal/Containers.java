package dev.graded.internal;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Rebuilds sets and maps so that order, nulls and entries are kept. */
public final class Containers {
  private Containers() {}

  /** The items in their order. */
  public static <T extends @Nullable Object> Set<T> set(List<T> items) {
    // Hashing a record recurses through all of it, so a lone item, however deep, is not hashed.
    return items.size() == 1 ? Collections.singleton(items.get(0)) : new LinkedHashSet<>(items);
  }

  /** The keys of {@code original}, compared as it compares them, with new values. */
  @SuppressWarnings("IdentityHashMapUsage")
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> mapLike(
      Map<K, ?> original, List<V> values) {
    Map<K, V> result =
        original instanceof SortedMap<K, ?> sorted
            ? new TreeMap<>(sorted.comparator())
            : original instanceof IdentityHashMap<K, ?>
                ? new IdentityHashMap<>()
                : new LinkedHashMap<>();
    Iterator<V> next = values.iterator();
    for (K key : original.keySet()) {
      result.put(key, next.next());
    }
    return result;
  }
}
