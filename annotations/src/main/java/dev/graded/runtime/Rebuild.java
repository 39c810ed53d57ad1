package dev.graded.runtime;

import dev.graded.internal.Containers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Copies a value with its elements replaced. Constants are shared, not copied. */
abstract class Rebuild extends Traversal {
  Rebuild(Layout layout) {
    super(layout);
  }

  abstract @Nullable Object element(int position, @Nullable Object value);

  /** The body of the function that takes the place of {@code function}. */
  abstract Call call(Form form, Object function);

  @Override
  boolean enters(Form form) {
    return form.holdsElement && isStructure(form);
  }

  @Override
  final @Nullable Object leaf(Form form, @Nullable Object value) {
    if (form.kind == Form.Kind.ELEMENT) {
      return element(form.id, value);
    }
    return form.kind == Form.Kind.FUNCTION && form.holdsElement && value != null
        ? layout.build(form.id, new Object[] {call(form, value)})
        : value;
  }

  @Override
  Object combine(Frame frame) {
    List<@Nullable Object> items = Arrays.asList(frame.parts);
    return switch (frame.form.kind) {
      case DATA -> items.isEmpty() ? frame.value : layout.build(frame.constructor, frame.parts);
      case ARRAY -> layout.build(frame.constructor, frame.parts);
      case OPTIONAL -> items.isEmpty() ? frame.value : Optional.ofNullable(items.get(0));
      case VALUES -> Containers.mapLike((Map<?, ?>) frame.value, items);
      case SET -> set(items);
      case COLLECTION ->
          frame.value instanceof Set<?> ? setIfDistinct(items) : new ArrayList<>(items);
      default -> new ArrayList<>(items);
    };
  }

  /** Boxing and unboxing keep distinct items distinct. */
  Set<?> set(List<@Nullable Object> items) {
    return new DistinctItems(items);
  }

  private Object setIfDistinct(List<@Nullable Object> items) {
    Set<?> set = set(items);
    return set.size() == items.size() ? set : new ArrayList<>(items);
  }

  final @Nullable Object invoke(Form form, Object function, @Nullable Object[] arguments) {
    try {
      return layout.invoke(form.id, function, arguments);
    } catch (Throwable thrown) {
      Dropping.<RuntimeException>rethrow(thrown);
      throw new AssertionError(thrown);
    }
  }
}
