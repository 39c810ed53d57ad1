package dev.graded.runtime;

import dev.graded.Box;
import dev.graded.Dropper;
import dev.graded.Unit;
import dev.graded.grade.Grade;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Each combinator on a list of bare elements, which so many types hold that its loops are not
 * generated for each. A null list stays null.
 */
// Null passes through, as in generated code, whatever the static types say.
@SuppressWarnings("NullAway")
public final class ElementLists {
  private ElementLists() {}

  /** Boxes each element. */
  public static <R, A extends @Nullable Object> List<Box<R, A>> push(
      List<? extends A> elements, Grade<R> grade) {
    if (elements == null) {
      return null;
    }
    List<Box<R, A>> result = new ArrayList<>(elements.size());
    for (A element : elements) {
      result.add(Box.of(grade, element));
    }
    return result;
  }

  /** Unboxes each element. */
  public static <A extends @Nullable Object> List<A> pull(
      List<? extends Box<?, A>> boxes, Pulling pulling) {
    if (boxes == null) {
      return null;
    }
    List<A> result = new ArrayList<>(boxes.size());
    for (Box<?, A> box : boxes) {
      result.add(pulling.take(box));
    }
    return result;
  }

  /** Applies to each element a function, which may change the list. */
  @SuppressWarnings("unchecked") // The copy holds an A in each place until it gets its B.
  public static <A extends @Nullable Object, B extends @Nullable Object> List<B> map(
      List<? extends A> elements, Function<? super A, ? extends B> function) {
    if (elements == null) {
      return null;
    }
    List<@Nullable Object> result = Rebuilding.copy(elements);
    for (int i = 0; i < result.size(); i++) {
      result.set(i, function.apply((A) result.get(i)));
    }
    return (List<B>) result;
  }

  /** Puts a unit in the place of each element. */
  public static List<Unit> copyShape(List<?> elements) {
    if (elements == null) {
      return null;
    }
    List<Unit> result = new ArrayList<>(elements.size());
    for (int i = elements.size(); i > 0; i--) {
      result.add(Unit.UNIT);
    }
    return result;
  }

  /** Hands each element to the dropper, and gives the first failure so far, or null. */
  public static <A extends @Nullable Object> @Nullable Throwable drop(
      List<? extends A> elements, @Nullable Throwable failure, Dropper<? super A, ?> dropper) {
    if (elements != null) {
      for (A element : Dropping.snapshot(elements)) {
        failure = Dropping.drop(failure, dropper, element);
      }
    }
    return failure;
  }
}
