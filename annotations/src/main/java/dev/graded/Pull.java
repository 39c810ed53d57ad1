package dev.graded;

import dev.graded.grade.Meet;
import dev.graded.runtime.ElementLists;
import dev.graded.runtime.Pulling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns a built-in type of boxes into one box, at the meet of what remains in them. A pull is
 * refused, with every box left as it was, if one is spent or null, a bounded one occurs twice, or
 * there is no meet.
 */
public final class Pull {
  private Pull() {}

  /** Pulls a pair whose boxes have one grade type. */
  public static <R, A extends @Nullable Object, B extends @Nullable Object> Box<R, Pair<A, B>> pair(
      Pair<Box<R, A>, Box<R, B>> pair) {
    return both(pair);
  }

  /** Pulls a pair whose boxes have different grade types. */
  public static <R, S, A extends @Nullable Object, B extends @Nullable Object>
      Box<Meet<R, S>, Pair<A, B>> pairMeet(Pair<Box<R, A>, Box<S, B>> pair) {
    return both(pair);
  }

  /** Pulls what the list holds. */
  public static <R, A extends @Nullable Object> Box<R, List<A>> list(
      List<? extends Box<R, A>> boxes) {
    return pull(
        pulling -> ElementLists.pull(boxes, pulling),
        (List<A> items, Pulling pulling) -> ElementLists.<A, A>map(items, pulling::renew));
  }

  /** Pulls what the set holds. */
  public static <R, A extends @Nullable Object> Box<R, Set<A>> set(Set<? extends Box<R, A>> boxes) {
    return pull(
        pulling -> Items.<Box<R, A>, A>set(boxes, pulling::take),
        (items, pulling) -> Items.<A, A>set(items, pulling::renew));
  }

  /** Pulls what the optional holds. */
  public static <R, A extends @Nullable Object> Box<R, Optional<A>> optional(
      Optional<? extends Box<R, A>> boxes) {
    return pull(
        pulling -> Items.<Box<R, A>, A>optional(boxes, pulling::take),
        (item, pulling) -> Items.<A, A>optional(item, pulling::renew));
  }

  /** Pulls the values of a map. */
  public static <R, K extends @Nullable Object, A extends @Nullable Object>
      Box<R, Map<K, A>> values(Map<K, ? extends Box<R, A>> boxes) {
    return pull(
        pulling -> Items.<K, Box<R, A>, A>values(boxes, pulling::take),
        (map, pulling) -> Items.<K, A, A>values(map, pulling::renew));
  }

  private static <R, S, T, A extends @Nullable Object, B extends @Nullable Object>
      Box<T, Pair<A, B>> both(Pair<Box<R, A>, Box<S, B>> pair) {
    return pull(
        pulling -> Items.<Box<R, A>, Box<S, B>, A, B>pair(pair, pulling::take, pulling::take),
        (both, pulling) -> Items.<A, B, A, B>pair(both, pulling::renew, pulling::renew));
  }

  private static <R, T> Box<R, T> pull(
      Function<Pulling, T> body, BiFunction<T, Pulling, T> renewal) {
    Pulling pulling = new Pulling();
    T whole = body.apply(pulling);
    return pulling.finish(whole, () -> renewal.apply(whole, pulling));
  }
}
