package dev.graded;

import dev.graded.runtime.Dropping;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Hands each element of a built-in type to a dropper, left to right. A drop goes on after a
 * failure, then throws the first and suppresses the rest.
 */
public final class Drop {
  private Drop() {}

  /** Drops both parts of a pair. */
  public static <A extends @Nullable Object, B extends @Nullable Object, X extends Exception>
      void pair(
          @Nullable Pair<A, B> pair,
          Dropper<? super A, ? extends X> first,
          Dropper<? super B, ? extends X> second)
          throws X {
    if (pair != null) {
      Dropping dropping = new Dropping();
      dropping.element(first, pair.first());
      dropping.element(second, pair.second());
      dropping.<X>finish();
    }
  }

  /** Drops the items of a list. */
  public static <A extends @Nullable Object, X extends Exception> void list(
      @Nullable List<A> items, Dropper<? super A, ? extends X> dropper) throws X {
    Drop.<A, X>all(items, dropper);
  }

  /** Drops the items of a set. */
  public static <A extends @Nullable Object, X extends Exception> void set(
      @Nullable Set<A> items, Dropper<? super A, ? extends X> dropper) throws X {
    Drop.<A, X>all(items, dropper);
  }

  /** Drops the item of an optional, if there is one. */
  @SuppressWarnings("NullableOptional") // A null structure holds nothing, as in generated code.
  public static <A, X extends Exception> void optional(
      @Nullable Optional<A> item, Dropper<? super A, ? extends X> dropper) throws X {
    Drop.<A, X>all(item == null ? null : item.stream().toList(), dropper);
  }

  /** Drops the values of a map. */
  public static <A extends @Nullable Object, X extends Exception> void values(
      @Nullable Map<?, A> map, Dropper<? super A, ? extends X> dropper) throws X {
    Drop.<A, X>all(map == null ? null : map.values(), dropper);
  }

  private static <A extends @Nullable Object, X extends Exception> void all(
      @Nullable Collection<A> items, Dropper<? super A, ? extends X> dropper) throws X {
    if (items != null) {
      Dropping dropping = new Dropping();
      Dropping.snapshot(items).forEach(item -> dropping.element(dropper, item));
      dropping.<X>finish();
    }
  }
}
