package dev.graded.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Copies a value with its elements replaced. Constants are shared, not copied. */
abstract class Rebuild extends Traversal {
  /** Holds the components of one record after another, since a layout keeps no such array. */
  private @Nullable Object[] components = {};

  /** A copy of each map that is open, since a function may change the original. */
  private final List<Map<?, @Nullable Object>> maps = new ArrayList<>();

  /** The same for each listed container. */
  private final List<Refill> refills = new ArrayList<>();

  abstract @Nullable Object element(int position, @Nullable Object value);

  /** The body of the function that takes the place of {@code function}. */
  abstract Call call(Form form, Object function);

  @Override
  boolean enters(Form form, Object value) {
    return form.holdsElement && form.isStructure;
  }

  @Override
  final @Nullable Object leaf(Form form, @Nullable Object value) {
    if (form.kind == Form.Kind.ELEMENT) {
      return element(form.id, value);
    }
    return form.kind == Form.Kind.FUNCTION && form.holdsElement && value != null
        ? form.layout().build(form.id, value, new Object[] {call(form, value)})
        : value;
  }

  @Override
  Object combine(Parts parts, Object value, int from, int to) {
    Form form = parts.owner;
    if (form.kind != Form.Kind.DATA) {
      return container(form, value, Arrays.copyOfRange(slots, from, to));
    }
    if (from == to) {
      return value;
    }
    if (components.length < to - from) {
      components = new Object[to - from];
    }
    for (int i = from; i < to; i++) {
      components[i - from] = slots[i];
    }
    return form.layout().build(parts.constructor, value, components);
  }

  private Object container(Form form, Object value, @Nullable Object[] results) {
    List<@Nullable Object> items = Arrays.asList(results);
    return switch (form.kind) {
      case ARRAY -> form.layout().build(form.id, value, results);
      case OPTIONAL -> items.isEmpty() ? value : Optional.ofNullable(items.get(0));
      case VALUES -> withValues(maps.remove(maps.size() - 1), items.iterator());
      case LISTED -> withItems(refills.remove(refills.size() - 1), results);
      case SET -> set((Set<?>) value, items);
      case COLLECTION ->
          value instanceof Set<?> set ? setIfDistinct(set, items) : new ArrayList<>(items);
      default -> new ArrayList<>(items);
    };
  }

  @Override
  final Map<?, ?> open(Map<?, ?> map) {
    Map<?, @Nullable Object> copy = Rebuilding.copy(map);
    maps.add(copy);
    return copy;
  }

  @Override
  final @Nullable Object[] open(Listed listed, Object container) {
    Refill refill = listed.open(container);
    refills.add(refill);
    return refill.items;
  }

  private static Object withItems(Refill refill, @Nullable Object[] items) {
    System.arraycopy(items, 0, refill.items, 0, items.length);
    return refill.make();
  }

  private static Map<?, ?> withValues(Map<?, @Nullable Object> copy, Iterator<?> values) {
    copy.replaceAll((key, old) -> values.next());
    return copy;
  }

  /** Whether the results for two items that differ may be equal. Not so for boxing or unboxing. */
  boolean merges() {
    return false;
  }

  private Set<?> set(Set<?> original, List<@Nullable Object> items) {
    return merges() ? Rebuilding.merged(items) : Rebuilding.distinct(original, items);
  }

  private Object setIfDistinct(Set<?> original, List<@Nullable Object> items) {
    Set<?> set =
        merges() || !Rebuilding.goesByEquals(original)
            ? Rebuilding.merged(items)
            : Rebuilding.distinct(items);
    return set.size() == items.size() ? set : new ArrayList<>(items);
  }

  static @Nullable Object invoke(Form form, Object function, @Nullable Object[] arguments) {
    try {
      return form.layout().invoke(form.id, function, arguments);
    } catch (Throwable thrown) {
      Dropping.<RuntimeException>rethrow(thrown);
      throw new AssertionError(thrown);
    }
  }
}
