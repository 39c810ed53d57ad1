package dev.graded.runtime;

import dev.graded.internal.Cell;
import dev.graded.internal.JointMove;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Applies a function to every element. Boxes on the way are moved together, at the end. */
final class MapRebuild extends Rebuild {
  private final BiFunction<Integer, @Nullable Object, @Nullable Object> mapper;
  private final JointMove move = new JointMove("map");

  MapRebuild(Layout layout, BiFunction<Integer, @Nullable Object, @Nullable Object> mapper) {
    super(layout);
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
  Object combine(Frame frame) {
    return frame.value instanceof Cell<?, ?> cell
        ? new Cell<>(move.add(cell), frame.parts[0])
        : super.combine(frame);
  }

  @Override
  @Nullable Object element(int position, @Nullable Object value) {
    return mapper.apply(position, value);
  }

  @Override
  Call call(Form form, Object function) {
    Form[] forms = layout.forms(form.id, form.arguments);
    return arguments ->
        new MapRebuild(layout, mapper)
            .map(forms[arguments.length], invoke(form, function, arguments));
  }
}
