package dev.graded.runtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds a container by its own {@code map}, which is called twice. The first call puts a slot in
 * the place of each item, and the second puts there what the slot then holds. So the items are
 * dealt with in between, where no depth overflows the stack and it does not matter in which order
 * {@code map} visits them. And a {@code map} that is lazy or lossy shows that before any item is
 * touched.
 */
final class MappedRefill extends Refill {
  private static final class Slot {
    @Nullable Object item;

    Slot(@Nullable Object item) {
      this.item = item;
    }
  }

  private final Listed.Mapper mapper;
  private final Object shell;

  /** The slot of each item. */
  private final @Nullable Object[] slots;

  MappedRefill(Listed listed, Object container, Listed.Mapper mapper) {
    super(listed, listed.items(container));
    this.mapper = mapper;
    // A map may work on several threads.
    List<Slot> made = Collections.synchronizedList(new ArrayList<>(items.length));
    shell =
        mapper.map(
            container,
            item -> {
              Slot slot = new Slot(item);
              made.add(slot);
              return slot;
            });
    @Nullable Object[] visited = made.toArray();
    @Nullable Object[] held = itemsOf(shell);
    if (made.size() > visited.length) {
      throw listed.refusal("its map is lazy, and would deal with the items only later");
    }
    requireCount(items.length, held.length);
    requireSame(visited, held);
    // The shell has the order of the original, unless it hashes its items.
    slots = identical(items, contents(held)) ? held : visited;
    @Nullable Object[] seen = contents(slots);
    requireSame(items, seen);
    System.arraycopy(seen, 0, items, 0, seen.length);
  }

  private static @Nullable Object[] contents(@Nullable Object[] slots) {
    @Nullable Object[] contents = new Object[slots.length];
    for (int i = 0; i < slots.length; i++) {
      contents[i] = slot(slots[i]).item;
    }
    return contents;
  }

  private static Slot slot(@Nullable Object slot) {
    return (Slot) requireNonNull(slot);
  }

  @Override
  Object make() {
    for (int i = 0; i < slots.length; i++) {
      slot(slots[i]).item = items[i];
    }
    Object made = mapper.map(shell, each -> slot(each).item);
    requireSame(items, itemsOf(made));
    return made;
  }
}
