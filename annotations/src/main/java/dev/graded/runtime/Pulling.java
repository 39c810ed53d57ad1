package dev.graded.runtime;

import dev.graded.Box;
import dev.graded.grade.Grade;
import dev.graded.internal.Cell;
import dev.graded.internal.JointMove;
import org.jspecify.annotations.Nullable;

/** One pull. It moves no box until it finishes, so a failure leaves them all whole. */
public final class Pulling {
  private final JointMove move = new JointMove("pull");
  private Grade<?> meet = Grade.unrestricted();
  private Grade<?> last = meet;

  /** Starts a pull. */
  public Pulling() {}

  /** The contents of {@code box}, which {@link #finish} will move. */
  public <A extends @Nullable Object> A take(@Nullable Box<?, A> box) {
    Cell<?, A> cell = Cell.of(box, "pull");
    if (!move.addLikeTheLast(cell)) {
      add(cell);
    }
    return cell.peek();
  }

  private void add(Cell<?, ?> cell) {
    Grade<?> left = move.add(cell);
    if (!left.equals(last)) {
      meet = meet.equals(Grade.unrestricted()) ? left : meetWith(left, cell);
      last = left;
    }
  }

  /** Moves every box taken, and boxes {@code value} at the meet of what remained in them. */
  public <R, T extends @Nullable Object> Box<R, T> finish(T value) {
    move.commit();
    return new Cell<>(Cell.<R>retype(meet), value);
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
