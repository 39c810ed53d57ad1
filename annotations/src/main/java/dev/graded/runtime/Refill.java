package dev.graded.runtime;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One {@link Listed} container while it is rebuilt: its items are replaced one by one, and then the
 * new container is made. That is the work of someone else's code, so it is checked.
 */
public abstract sealed class Refill permits ItemsRefill, EntriesRefill, MappedRefill {
  final Listed listed;
  final @Nullable Object[] items;

  Refill(Listed listed, @Nullable Object[] items) {
    this.listed = listed;
    this.items = items;
  }

  /** The number of items. */
  public final int size() {
    return items.length;
  }

  /** An item of the old container, until it is replaced. */
  public final @Nullable Object get(int index) {
    return items[index];
  }

  /** Replaces an item. */
  public final void set(int index, @Nullable Object item) {
    items[index] = item;
  }

  /**
   * The new container.
   *
   * @throws IllegalArgumentException if it does not hold just the items that it was given
   */
  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // The generated signature restores its type.
  public final <C> C finish() {
    return (C) make();
  }

  abstract Object make();

  /** The items of what a container's own code has made. */
  final @Nullable Object[] itemsOf(@Nullable Object made) {
    if (made == null) {
      throw listed.refusal("null came back in place of the new one");
    }
    return listed.items(made);
  }

  @SuppressWarnings("ReferenceEquality") // Equality of a deep item would overflow the stack.
  static boolean identical(@Nullable Object[] given, @Nullable Object[] held) {
    if (given.length != held.length) {
      return false;
    }
    for (int i = 0; i < given.length; i++) {
      if (given[i] != held[i]) {
        return false;
      }
    }
    return true;
  }

  final void requireCount(int given, int held) {
    if (given != held) {
      throw listed.refusal(
          "it "
              + (held < given ? "lost" : "gained")
              + " an item: it was given "
              + given
              + ", and the new one has "
              + held);
    }
  }

  /** A container may choose its order. */
  final void requireSame(@Nullable Object[] given, @Nullable Object[] held) {
    requireCount(given.length, held.length);
    if (identical(given, held)) {
      return;
    }
    IdentityHashMap<@Nullable Object, Integer> objects = new IdentityHashMap<>();
    Map<@Nullable Object, Integer> plain = new HashMap<>();
    for (int i = 0; i < given.length; i++) {
      (isPlain(given[i]) ? plain : objects).merge(given[i], 1, Refill::sumUnlessZero);
      (isPlain(held[i]) ? plain : objects).merge(held[i], -1, Refill::sumUnlessZero);
    }
    if (!objects.isEmpty() || !plain.isEmpty()) {
      throw listed.refusal("it lost an item, and the new one has another in its place");
    }
  }

  private static @Nullable Integer sumUnlessZero(Integer left, Integer right) {
    return left + right == 0 ? null : left + right;
  }

  /**
   * Whether an equal object is as good as {@code item}. Not so in general: of two equal boxes, each
   * has a budget of its own.
   */
  private static boolean isPlain(@Nullable Object item) {
    return item instanceof String
        || item instanceof Number
        || item instanceof Character
        || item instanceof Boolean;
  }
}
