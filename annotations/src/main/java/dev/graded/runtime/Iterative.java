package dev.graded.runtime;

import dev.graded.Dropper;
import dev.graded.Unit;
import dev.graded.grade.Grade;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Takes over one part of a value from generated recursion, when that part lies too deep or has a
 * form that Java's types cannot follow. Each method takes a form from {@link Layout#part}.
 */
// A layout works on erased values; the generated signatures restore their types.
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
public final class Iterative {
  /**
   * How many small frames generated recursion may stack up: about 80 KB in the code of HotSpot's
   * first compiler, whose frames are three times the interpreter's.
   */
  public static final int MAX_DEPTH = 128;

  private Iterative() {}

  /** Boxes each element of a part that has none inside a function. */
  public static <T> T push(Form form, Object part, Grade<?> grade) {
    return (T) new PushRebuild(grade, true).run(form, part);
  }

  /** Unboxes each element. */
  public static <T> T pull(Form form, Object part, Pulling pulling) {
    return (T) new PullRebuild(pulling).run(form, part);
  }

  /** Applies to each element of a part that has none inside a box the function at its position. */
  public static <T> T map(Form form, Object part, Function<?, ?>... functions) {
    return (T) mapping(functions).run(form, part);
  }

  static MapRebuild mapping(Function<?, ?>... functions) {
    List<Function<?, ?>> checked = List.of(functions);
    return new MapRebuild(
        (position, element) -> ((Function<Object, ?>) checked.get(position)).apply(element));
  }

  /** Puts a unit in the place of each element. */
  public static <T> T copyShape(Form form, Object part) {
    return (T) new MapRebuild((position, element) -> Unit.UNIT).run(form, part);
  }

  /** Disposes of a part, and gives the first failure so far, or null. */
  public static @Nullable Throwable drop(
      Form form, Object part, @Nullable Throwable failure, Dropper<?, ?>... droppers) {
    return new DropTraversal(droppers).drop(failure, form, part);
  }
}
