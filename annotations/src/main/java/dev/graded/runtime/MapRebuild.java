package dev.graded.runtime;

import dev.graded.internal.Cell;
import dev.graded.internal.Containers;
import dev.graded.internal.JointMove;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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

  @Override
  Set<?> set(List<@Nullable Object> items) {
    // Set.of(a, b) does not hash, so such a set may hold items that are too deep to hash.
    return items.size() == 2 && !Objects.equals(items.get(0), items.get(1))
        ? super.set(items)
        : Containers.set(items);
  }
}
