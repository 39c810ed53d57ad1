package dev.graded.benchmarks;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What people write instead: one map for every record, with its look-ups cached. */
final class ByReflection {
  private record Members(List<Method> accessors, Constructor<?> constructor) {}

  private static final ClassValue<Members> MEMBERS =
      new ClassValue<>() {
        @Override
        protected Members computeValue(Class<?> type) {
          List<RecordComponent> components = List.of(type.getRecordComponents());
          List<Method> accessors = components.stream().map(RecordComponent::getAccessor).toList();
          accessors.forEach(accessor -> accessor.setAccessible(true));
          Constructor<?> constructor = type.getDeclaredConstructors()[0];
          constructor.setAccessible(true);
          return new Members(accessors, constructor);
        }
      };

  private ByReflection() {}

  /** Applies {@code function} to each integer inside {@code value}. */
  static Object map(Object value, Function<Integer, Integer> function)
      throws ReflectiveOperationException {
    if (value instanceof Integer element) {
      return function.apply(element);
    }
    if (value instanceof Record) {
      Members members = MEMBERS.get(value.getClass());
      Object[] parts = new Object[members.accessors().size()];
      for (int i = 0; i < parts.length; i++) {
        parts[i] = map(members.accessors().get(i).invoke(value), function);
      }
      return parts.length == 0 ? value : members.constructor().newInstance(parts);
    }
    if (value instanceof String) {
      return value;
    }
    if (value instanceof Optional<?> optional) {
      return optional.isEmpty() ? value : Optional.of(map(optional.get(), function));
    }
    if (value instanceof List<?> list) {
      List<Object> result = new ArrayList<>(list.size());
      for (Object item : list) {
        result.add(map(item, function));
      }
      return result;
    }
    Map<?, ?> entries = (Map<?, ?>) value;
    Map<Object, Object> result = new LinkedHashMap<>(entries.size() * 4 / 3 + 1);
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      result.put(entry.getKey(), map(entry.getValue(), function));
    }
    return result;
  }
}
