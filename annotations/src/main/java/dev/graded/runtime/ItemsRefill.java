package dev.graded.runtime;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rebuilds an iterable by a factory or a constructor. */
final class ItemsRefill extends Refill {
  private final Function<List<@Nullable Object>, Object> maker;

  ItemsRefill(Listed listed, Object container, Function<List<@Nullable Object>, Object> maker) {
    super(listed, listed.items(container));
    this.maker = maker;
  }

  @Override
  Object make() {
    Object made = maker.apply(Arrays.asList(items));
    @Nullable Object[] held = itemsOf(made);
    if (!identical(items, held)) {
      requireSame(items, held);
      // One that hashes its items has an order of its own, which it then keeps. A stack has none.
      if (!(made instanceof Set<?>)
          && !Arrays.equals(held, itemsOf(maker.apply(Arrays.asList(held))))) {
        throw listed.refusal("the new one does not keep the order in which it is given its items");
      }
    }
    return made;
  }
}
