package dev.graded.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Makes the containers of a result, so that order, nulls and entries are kept. */
public final class Rebuilding {
  /** The sets and maps that cannot hold two equal items or keys. A wrapper may be around any. */
  private static final Set<Class<?>> BY_EQUALS =
      Set.copyOf(
          List.of(
              DistinctItems.class,
              HashSet.class,
              LinkedHashSet.class,
              Set.of(1).getClass(),
              Set.of(1, 2, 3).getClass(),
              HashMap.class,
              LinkedHashMap.class,
              Map.of(1, 1).getClass(),
              Map.of(1, 1, 2, 2).getClass()));

  private Rebuilding() {}

  /**
   * The set of {@code items}, which are those of {@code original} boxed or unboxed.
   *
   * @throws IllegalArgumentException if two of them are equal
   */
  public static <T extends @Nullable Object> Set<T> distinct(Set<?> original, List<T> items) {
    if (!goesByEquals(original) && merged(items).size() < items.size()) {
      throw new IllegalArgumentException(
          "cannot rebuild a set that holds equal items, since the new set goes by equals");
    }
    return distinct(items);
  }

  static boolean goesByEquals(Object container) {
    return BY_EQUALS.contains(container.getClass());
  }

  /** A set of items that are known to differ, which are not hashed, however deep they are. */
  public static <T extends @Nullable Object> Set<T> distinct(List<T> items) {
    return new DistinctItems<>(items);
  }

  /** A set of items of which some may be equal. */
  public static <T extends @Nullable Object> Set<T> merged(List<T> items) {
    // Set.of(a, b) does not hash, so such a set may hold items that are too deep to hash.
    return items.size() == 1 || (items.size() == 2 && !Objects.equals(items.get(0), items.get(1)))
        ? distinct(items)
        : new LinkedHashSet<>(items);
  }

  /**
   * An empty map that can take every key of {@code original}, with room for all of them.
   *
   * @throws IllegalArgumentException if it hides how it tells equal keys apart
   */
  @SuppressWarnings("IdentityHashMapUsage")
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> emptyLike(
      Map<K, ?> original) {
    if (original instanceof SortedMap<K, ?> sorted) {
      return new TreeMap<>(sorted.comparator());
    }
    if (original instanceof IdentityHashMap<K, ?>) {
      return new IdentityHashMap<>(original.size());
    }
    if (!goesByEquals(original)) {
      Set<K> keys = new HashSet<>();
      if (!original.keySet().stream().allMatch(keys::add)) {
        throw new IllegalArgumentException(
            "cannot rebuild a map that holds equal keys, since the new map would lose an entry");
      }
    }
    return new LinkedHashMap<>((int) Math.ceil(original.size() / 0.75));
  }

  /** A copy whose items a map replaces one by one, so that its function may change the original. */
  public static List<@Nullable Object> copy(Collection<?> items) {
    if (items instanceof ArrayList<?>) {
      return new ArrayList<>(items);
    }
    // That constructor would copy any other collection twice.
    List<@Nullable Object> copy = new ArrayList<>(items.size());
    for (Object item : items) {
      copy.add(item);
    }
    return copy;
  }

  /** The same for the values of a map. */
  @SuppressWarnings({"unchecked", "IdentityHashMapUsage"}) // A clone has the keys of its original.
  public static <K extends @Nullable Object> Map<K, @Nullable Object> copy(Map<K, ?> original) {
    if (original.getClass() == IdentityHashMap.class) {
      // Its order depends on the size of its table.
      return (Map<K, @Nullable Object>) ((IdentityHashMap<K, ?>) original).clone();
    }
    Map<K, @Nullable Object> copy = emptyLike(original);
    copy.putAll(original);
    return copy;
  }

  /** The items as they are now, in a new array that can hold any object. */
  static @Nullable Object[] toArray(Iterable<?> items) {
    if (items instanceof Collection<?> collection) {
      Object[] array = collection.toArray();
      return array.getClass() == Object[].class
          ? array
          : Arrays.copyOf(array, array.length, Object[].class);
    }
    List<@Nullable Object> copy = new ArrayList<>();
    for (Object item : items) {
      copy.add(item);
    }
    return copy.toArray();
  }
}
