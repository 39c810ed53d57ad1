package dev.graded.grade;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the value of a grade type from its annotations, once for each class. */
final class GradeTypeReader extends ClassValue<Grade<?>> {
  @Override
  protected Grade<?> computeValue(Class<?> type) {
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
