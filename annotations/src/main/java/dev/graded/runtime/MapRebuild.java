package dev.graded.runtime;

import dev.graded.internal.Cell;
import dev.graded.internal.JointMove;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies a function to every element. Boxes on the way are moved together, at the end. */
final class MapRebuild extends Rebuild {
  /** Gives the result for the element at a position. */
  interface Mapper {
    @Nullable Object apply(int position, @Nullable Object element);
  }

  private final Mapper mapper;
  private final JointMove move = new JointMove("map");

  MapRebuild(Mapper mapper) {
    this.mapper = mapper;
  }

  @Nullable Object map(Form form, @Nullable Object value) {
    Object result = run(form, value);
    move.commit();
    return result;
  }

  @Override
  boolean enters(Form form) {
    return super.enters(form) || (form.holdsElement && form.kind == Form.Kind.BOX);
  }

  @Override
  Object combine(Form.Parts parts, Object value, int from, int to) {
    return value instanceof Cell<?, ?> cell
        ? new Cell<>(move.add(cell), slots[from])
        : super.combine(parts, value, from, to);
  }

  @Override
  @Nullable Object element(int position, @Nullable Object value) {
    return mapper.apply(position, value);
  }

  @Override
  Call call(Form form, Object function) {
    Form[] forms = form.parts(form.id).forms();
    return arguments ->
        new MapRebuild(mapper).map(forms[arguments.length], invoke(form, function, arguments));
  }

  @Override
  Set<?> set(List<@Nullable Object> items) {
    return Rebuilding.merged(items);
  }
}
