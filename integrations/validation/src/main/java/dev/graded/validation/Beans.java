package dev.graded.validation;

import dev.graded.Box;
import dev.graded.internal.Boundary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what {@code @Valid} on a box means, with no help from the caller's extractors. */
final class Beans {
  private Beans() {}

  /** The contents, and the items of the standard containers among them, to any depth. */
  static List<Object> in(Box<?, ?> box) {
    List<Object> beans = new ArrayList<>();
    add(Boundary.peek(box), beans, Collections.newSetFromMap(new IdentityHashMap<>()));
    return beans;
  }

  private static void add(@Nullable Object value, List<Object> beans, Set<Object> seen) {
    if (value != null && seen.add(value)) {
      beans.add(value);
      Iterable<?> items = itemsOf(value);
      if (items != null) {
        items.forEach(item -> add(item, beans, seen));
      }
    }
  }

  /** Null for anything but a standard container. */
  static @Nullable Iterable<?> itemsOf(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    } else if (value instanceof Map<?, ?> map) {
      return map.values();
    } else if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    // The items of a path are paths again, without end.
    return value instanceof Iterable<?> items && !(value instanceof Path) ? items : null;
  }
}
