package dev.graded;

import dev.graded.runtime.Rebuilding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Maps the items of the built-in containers, keeping their order. A null container stays null. */
// Null passes through, as in generated code, whatever the static types say.
@SuppressWarnings({"NullAway", "NullableOptional", "OptionalEquality"})
final class Items {
  private Items() {}

  /** {@code function} boxes or unboxes, so it keeps distinct items distinct. */
  static <A, B> Set<B> set(Set<? extends A> items, Function<A, B> function) {
    if (items == null) {
      return null;
    }
    List<B> result = new ArrayList<>(items.size());
    for (A item : items) {
      result.add(function.apply(item));
    }
    return Rebuilding.distinct(items, result);
  }

  static <A, B> Optional<B> optional(Optional<? extends A> item, Function<A, B> function) {
    return item == null ? null : item.map(function);
  }

  static <K, A, B> Map<K, B> values(Map<K, ? extends A> map, Function<A, B> function) {
    if (map == null) {
      return null;
    }
    Map<K, B> result = Rebuilding.emptyLike(map);
    map.forEach((key, value) -> result.put(key, function.apply(value)));
    return result;
  }

  static <A, B, C, D> Pair<C, D> pair(
      Pair<? extends A, ? extends B> pair, Function<A, C> first, Function<B, D> second) {
    return pair == null ? null : new Pair<>(first.apply(pair.first()), second.apply(pair.second()));
  }
}
