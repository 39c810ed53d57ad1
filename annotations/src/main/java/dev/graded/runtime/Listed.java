package dev.graded.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A container class that {@code @Graded(through = ...)} lists: how to read its items, and how to
 * make one with others. A layout has one of these for each such class.
 */
public final class Listed {
  /** Calls the {@code map} method of a container. */
  public interface Mapper {
    /** The container with {@code function} applied to each item. */
    Object map(Object container, Function<@Nullable Object, @Nullable Object> function);
  }

  final String name;

  /** Whether it is a map, whose items are its values. */
  final boolean isMap;

  private final BiFunction<Listed, Object, Refill> opener;

  private Listed(String name, boolean isMap, BiFunction<Listed, Object, Refill> opener) {
    this.name = name;
    this.isMap = isMap;
    this.opener = opener;
  }

  /** A container that is rebuilt by a method of its own, which keeps all else that it holds. */
  public static Listed mapped(String name, boolean isMap, Mapper mapper) {
    return new Listed(name, isMap, (self, container) -> new MappedRefill(self, container, mapper));
  }

  /** An iterable that {@code maker} makes from its items. */
  public static Listed ofItems(String name, Function<List<@Nullable Object>, Object> maker) {
    return new Listed(name, false, (self, container) -> new ItemsRefill(self, container, maker));
  }

  /** A map that {@code maker} makes from another, which is sorted if the old one was. */
  public static Listed ofEntries(String name, Function<Map<?, ?>, Object> maker) {
    return new Listed(
        name, true, (self, container) -> new EntriesRefill(self, (Map<?, ?>) container, maker));
  }

  /** A container that compares its items, and so is only read. */
  public static Listed comparing(String name, boolean isMap) {
    return new Listed(
        name,
        isMap,
        (self, container) -> {
          throw self.refusal("it compares its items");
        });
  }

  /** One of the JDK's interfaces that have a usual class, by its simple name. */
  public static Listed usual(String name) {
    return switch (name) {
      case "Iterable" -> ofItems(name, ArrayList::new);
      case "Queue", "Deque" -> new Listed(name, false, Listed::openQueue);
      case "SortedMap", "NavigableMap" -> ofEntries(name, sorted -> sorted);
      case "ConcurrentMap" ->
          ofEntries(
              name,
              map ->
                  map instanceof SortedMap<?, ?> sorted
                      ? new ConcurrentSkipListMap<>(sorted)
                      : new ConcurrentHashMap<>(map));
      default -> throw new IllegalArgumentException(name + " has no usual class");
    };
  }

  @SuppressWarnings("JdkObsolete") // No other deque takes null.
  private Refill openQueue(Object queue) {
    if (queue instanceof PriorityQueue<?>
        || queue instanceof PriorityBlockingQueue<?>
        || queue instanceof DelayQueue<?>) {
      throw refusal("this one orders its items by comparing them, and the new one would not");
    }
    return new ItemsRefill(
        this,
        queue,
        items -> items.contains(null) ? new LinkedList<>(items) : new ArrayDeque<>(items));
  }

  /**
   * Starts to rebuild {@code container}. Whatever happens to it from now on has no effect on that.
   *
   * @throws IllegalArgumentException if it shows already that it cannot be rebuilt
   */
  public Refill open(Object container) {
    return opener.apply(this, container);
  }

  /** The items of {@code container}, in order, in a new array. */
  @Nullable Object[] items(Object container) {
    return Rebuilding.toArray(isMap ? ((Map<?, ?>) container).values() : (Iterable<?>) container);
  }

  IllegalArgumentException refusal(String why) {
    return new IllegalArgumentException("cannot rebuild this " + name + ": " + why);
  }
}
