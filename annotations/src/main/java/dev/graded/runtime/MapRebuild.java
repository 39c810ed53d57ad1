package dev.graded.runtime;

import static java.util.Objects.requireNonNull;

import dev.graded.grade.Grade;
import dev.graded.internal.Cell;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Applies a function to every element. */
final class MapRebuild extends Rebuild {
  /** Gives the result for the element at a position. */
  interface Mapper {
    @Nullable Object apply(int position, @Nullable Object element);
  }

  /** A box that the walk is inside: what remained in it, and the contents that it showed. */
  private record Opened(Grade<?> left, @Nullable Object seen) {}

  private final Mapper mapper;
  private final Deque<Opened> opened = new ArrayDeque<>(2);
  private @Nullable MovedBoxes boxes;

  MapRebuild(Mapper mapper) {
    this.mapper = mapper;
  }

  /** Maps a value that may have elements inside boxes. */
  @Nullable Object throughBoxes(Form form, @Nullable Object value) {
    MovedBoxes moved = new MovedBoxes(form, value);
    moved.moveAll();
    boxes = moved;
    try {
      return run(form, value);
    } finally {
      moved.restoreUnseen();
    }
  }

  @Override
  boolean enters(Form form, Object value) {
    return form.leadsToElement();
  }

  @Override
  @Nullable Object open(Cell<?, ?> box) {
    Opened entry = new Opened(requireNonNull(boxes).take(box), box.peek());
    opened.push(entry);
    return entry.seen();
  }

  @Override
  Object combine(Parts parts, Object value, int from, int to) {
    if (!(value instanceof Cell<?, ?> box)) {
      return super.combine(parts, value, from, to);
    }
    Opened entry = opened.pop();
    return parts.forms[0].kind == Form.Kind.BOX && slots[from] instanceof Cell<?, ?> inner
        ? box.around(entry.left(), inner)
        : new Cell<>(entry.left(), box.contentsAfter(entry.seen(), slots[from]));
  }

  @Override
  @Nullable Object element(int position, @Nullable Object value) {
    return mapper.apply(position, value);
  }

  @Override
  Call call(Form form, Object function) {
    Form[] forms = form.parts(form.id).forms;
    return arguments ->
        new MapRebuild(mapper)
            .throughBoxes(forms[arguments.length], invoke(form, function, arguments));
  }

  @Override
  boolean merges() {
    return true;
  }
}
