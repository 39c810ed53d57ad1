package dev.graded.jackson;

import dev.graded.Box;
import dev.graded.internal.Boundary;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;

/** Prints all of a value that was read, with each box as its contents. */
final class Outline {
  private final Set<Object> around = Collections.newSetFromMap(new IdentityHashMap<>());

  private Outline() {}

  static String of(Object value) {
    return new Outline().print(value);
  }

  private String print(Object value) {
    if (value instanceof Box<?, ?> box) {
      return print(Boundary.peek(box));
    } else if (value instanceof AtomicReference<?> reference) {
      // A null gives no box, and so none of the empty references within it.
      return print(reference.get());
    } else if (value instanceof byte[] bytes) {
      return Arrays.toString(bytes);
    } else if (value instanceof Object[] array) {
      return print(Arrays.asList(array));
    } else if (value instanceof Map<?, ?> map) {
      return map.keySet() + "=" + print(new ArrayList<>(map.values()));
    } else if (value instanceof Set<?> set) {
      return set.stream().map(this::print).sorted().toList().toString();
    } else if (value instanceof List<?> list) {
      return list.stream().map(this::print).toList().toString();
    } else if (value == null || value.getClass().getClassLoader() == null) {
      return value instanceof String ? "'" + value + "'" : String.valueOf(value);
    }
    return around.add(value) ? printFields(value) : "cycle";
  }

  private String printFields(Object bean) {
    List<Object> fields = new ArrayList<>();
    for (Field field : bean.getClass().getDeclaredFields()) {
      field.setAccessible(true);
      try {
        fields.add(field.get(bean));
      } catch (IllegalAccessException closed) {
        throw new LinkageError(field.toString(), closed);
      }
    }
    String printed = bean.getClass().getSimpleName() + print(fields);
    around.remove(bean);
    return printed;
  }
}
