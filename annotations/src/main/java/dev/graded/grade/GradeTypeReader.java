package dev.graded.grade;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the value of a grade type from its annotations, once for each class. */
final class GradeTypeReader extends ClassValue<Grade<?>> {
  @Override
  protected Grade<?> computeValue(Class<?> type) {
    Grade<?> builtIn = builtIn(type);
    return builtIn == null ? annotated(type) : builtIn;
  }

  /** The commonest grades, since the first annotation that a process reads is slow to come. */
  private static @Nullable Grade<?> builtIn(Class<?> type) {
    if (type == Once.class) {
      return Grade.uses(1, 1);
    }
    if (type == Secret.class) {
      return Grade.of(Privacy.SEMIRING, Privacy.SEMIRING.zero());
    }
    if (type == AtMostOnce.class) {
      return Grade.uses(0, 1);
    }
    return type == Many.class ? Grade.uses(0, Uses.UNBOUNDED) : null;
  }

  private static Grade<?> annotated(Class<?> type) {
    Uses uses = type.getAnnotation(Uses.class);
    Labels labels = type.getAnnotation(Labels.class);
    Sensitivity sensitivity = type.getAnnotation(Sensitivity.class);
    if (!type.isInterface() || (uses == null && labels == null && sensitivity == null)) {
      throw new IllegalArgumentException(
          type.getName()
              + " is not a grade type: pass an interface with @Uses, @Labels or @Sensitivity, or a Grade");
    }
    Map<Semiring<?>, Object> values = new LinkedHashMap<>();
    if (uses != null) {
      values.put(Usage.SEMIRING, new Usage(uses.min(), uses.max()));
    }
    if (labels != null) {
      values.put(
          Privacy.SEMIRING, new Privacy(labels.all(), new HashSet<>(List.of(labels.value()))));
    }
    if (sensitivity != null) {
      values.put(Factor.SEMIRING, Factor.of(sensitivity.value()));
    }
    return new Grade<>(values);
  }
}
