package dev.graded.runtime;

import dev.graded.Dropper;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One drop. It goes on after a failure, then throws the first and suppresses the rest. */
public final class Dropping {
  // The classes behind of and copyOf, which nothing can change.
  private static final Class<?> SHORT_LIST = List.of(1).getClass();
  private static final Class<?> LONG_LIST = List.of(1, 2, 3).getClass();

  private static final Class<?> SHORT_SET = Set.of(1).getClass();
  private static final Class<?> LONG_SET = Set.of(1, 2, 3).getClass();
  private static final Class<?> LONG_MAP = Map.of(1, 1, 2, 2).getClass();

  private @Nullable Throwable failure;

  /** Starts a drop. */
  public Dropping() {}

  /** Hands {@code element} to its dropper. */
  public <A extends @Nullable Object> void element(Dropper<? super A, ?> dropper, A element) {
    failure = drop(failure, dropper, element);
  }

  /** Throws the first failure, if any. The caller declares what its droppers can throw. */
  public <X extends Exception> void finish() throws X {
    throwIfAny(failure);
  }

  /** Hands {@code element} to its dropper, and gives the first failure so far, or null. */
  public static <A extends @Nullable Object> @Nullable Throwable drop(
      @Nullable Throwable failure, Dropper<? super A, ?> dropper, A element) {
    try {
      dropper.drop(element);
      return failure;
    } catch (Throwable thrown) {
      return first(failure, thrown);
    }
  }

  /** The first failure, now that {@code thrown} has happened too. */
  @SuppressWarnings("ReferenceEquality") // A throwable cannot suppress itself.
  static Throwable first(@Nullable Throwable failure, Throwable thrown) {
    if (failure == null) {
      return thrown;
    }
    if (failure != thrown) {
      failure.addSuppressed(thrown);
    }
    return failure;
  }

  /** Throws {@code failure} unless it is null. The caller declares what it can be. */
  public static void throwIfAny(@Nullable Throwable failure) {
    if (failure != null) {
      Dropping.<RuntimeException>rethrow(failure);
    }
  }

  /** The items as they are now, since dropping one may take it out of its container. */
  @SuppressWarnings("unchecked") // The array stays behind the list.
  public static <A extends @Nullable Object> Collection<A> snapshot(Collection<A> items) {
    Class<?> kind = items.getClass();
    return kind == SHORT_LIST || kind == LONG_LIST || kind == SHORT_SET || kind == LONG_SET
        ? items
        : (List<A>) Arrays.asList(items.toArray());
  }

  /** The same for any iterable. */
  @SuppressWarnings("unchecked") // The array stays behind the list.
  public static <A extends @Nullable Object> Collection<A> snapshotOf(Iterable<A> items) {
    return (List<A>) Arrays.asList(Rebuilding.toArray(items));
  }

  /** The values as they are now. */
  public static <A extends @Nullable Object> Collection<A> snapshot(Map<?, A> map) {
    return map.getClass() == LONG_MAP ? map.values() : snapshot(map.values());
  }

  @SuppressWarnings("unchecked") // Erased on purpose: the public signature declares the real types.
  static <X extends Throwable> void rethrow(Throwable thrown) throws X {
    throw (X) thrown;
  }
}
