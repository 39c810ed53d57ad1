package dev.graded.runtime;

import dev.graded.grade.Grade;
import dev.graded.internal.Cell;
import dev.graded.internal.JointMove;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The boxes around the elements of a value that is to be mapped. They are moved, all or none,
 * before the function sees anything, so that it cannot act on the contents of a spent box.
 */
final class MovedBoxes extends Traversal {
  private final JointMove move = new JointMove("map");
  private final Form form;
  private final @Nullable Object value;

  /** What remained in each box that is moved, until the map comes to it. */
  private final IdentityHashMap<Cell<?, ?>, Grade<?>> unseen = new IdentityHashMap<>(4);

  MovedBoxes(Form form, @Nullable Object value) {
    this.form = form;
    this.value = value;
  }

  void moveAll() {
    run(form, value);
    move.commit();
  }

  /** What remained in {@code box}, whose contents are about to be seen. */
  Grade<?> take(Cell<?, ?> box) {
    Grade<?> left = unseen.remove(box);
    if (left == null) {
      // It is made anew for each use, or the function has put it here.
      JointMove late = new JointMove("map");
      left = late.add(box);
      late.commit();
    }
    return left;
  }

  /** Makes whole again each box that the map did not come to. */
  void restoreUnseen() {
    unseen.forEach(Cell::restore);
  }

  @Override
  boolean enters(Form part, Object item) {
    return part.leadsToElement();
  }

  @Override
  @Nullable Object open(Cell<?, ?> box) {
    if (move.hasMet(box)) {
      CycleSearch.refuseCycle(form, value);
    }
    unseen.put(box, move.add(box));
    return box.peek();
  }

  @Override
  Map<?, ?> open(Map<?, ?> map) {
    // A map that cannot be copied is refused now, while every box is whole.
    return Rebuilding.copy(map);
  }

  @Override
  @Nullable Object[] open(Listed listed, Object container) {
    // So is a container that cannot be rebuilt even with the items that it has.
    Refill trial = listed.open(container);
    trial.make();
    return trial.items;
  }

  @Override
  @Nullable Object leaf(Form part, @Nullable Object item) {
    return null;
  }

  @Override
  @Nullable Object combine(Parts parts, Object item, int from, int to) {
    return null;
  }
}
