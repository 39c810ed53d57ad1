package dev.graded.runtime;

import dev.graded.Box;
import dev.graded.grade.Grade;
import dev.graded.internal.Cell;
import dev.graded.internal.JointMove;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One pull. It moves no box until it finishes, so a failure leaves them all whole. */
public final class Pulling {
  private final JointMove move = new JointMove("pull");
  private Grade<?> meet = Grade.unrestricted();
  private Grade<?> last = meet;

  private final @Nullable Layout layout;
  private final @Nullable Object whole;

  /** Each value taken that its box makes anew for every use, as a disjected box does. */
  private @Nullable IdentityHashMap<Object, Cell<?, ?>> renewed;

  private boolean finished;

  /** Starts a pull. */
  public Pulling() {
    this(null, null);
  }

  /** Starts a pull of {@code whole}, which {@code layout} describes. */
  public Pulling(@Nullable Layout layout, @Nullable Object whole) {
    this.layout = layout;
    this.whole = whole;
  }

  /** The contents of {@code box}, which {@link #finish} will move, or has moved. */
  public <A extends @Nullable Object> A take(@Nullable Box<?, A> box) {
    Cell<?, A> cell = Cell.of(box, "pull");
    if (!move.addLikeTheLast(cell)) {
      add(cell);
    }
    A contents = cell.peek();
    if (cell.renews(contents)) {
      remember(contents, cell);
    }
    return contents;
  }

  private void add(Cell<?, ?> cell) {
    if (finished) {
      return;
    }
    if (layout != null && move.hasMet(cell)) {
      CycleSearch.refuseCycle(layout.start(), whole);
    }
    Grade<?> left = move.add(cell);
    if (!left.equals(last)) {
      meet = meet.equals(Grade.unrestricted()) ? left : meetWith(left, cell);
      last = left;
    }
  }

  private void remember(@Nullable Object contents, Cell<?, ?> cell) {
    if (finished) {
      return;
    }
    if (renewed == null) {
      renewed = new IdentityHashMap<>();
    }
    renewed.put(contents, cell);
  }

  /** What takes the place of {@code taken}, an element of the result, in a further use of it. */
  @SuppressWarnings("unchecked") // The box gave an A before.
  public <A extends @Nullable Object> A renew(A taken) {
    Cell<?, ?> source = renewed == null ? null : renewed.get(taken);
    return source == null ? taken : (A) source.peek();
  }

  /** Moves every box taken, and boxes {@code value} at the meet of what remained in them. */
  @SuppressWarnings({"unchecked", "NullAway"}) // The copy has the type of its original.
  public <R, T extends @Nullable Object> Box<R, T> finish(T value) {
    if (renewed == null || layout == null) {
      move.commit();
      return new Cell<>(Cell.<R>retype(meet), value);
    }
    Form form = layout.start();
    return finish(
        value, () -> (T) new MapRebuild((position, element) -> renew(element)).run(form, value));
  }

  /**
   * The same, for a pull with no layout. If a box makes its contents anew for each use, each use of
   * the result gets what {@code again} makes, which takes the same boxes or renews the same
   * elements.
   */
  public <R, T extends @Nullable Object> Box<R, T> finish(T value, Supplier<T> again) {
    move.commit();
    finished = true;
    Grade<R> grade = Cell.retype(meet);
    return renewed == null ? new Cell<>(grade, value) : Cell.renewing(grade, again);
  }

  private Grade<?> meetWith(Grade<?> left, Cell<?, ?> cell) {
    return meet.meet(left)
        .orElseThrow(
            () ->
                cell.refusal(
                    "pull", "it has no meet with the " + meet + " of the boxes before it"));
  }

  Grade<?> meet() {
    return meet;
  }
}
