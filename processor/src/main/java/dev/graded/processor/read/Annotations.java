package dev.graded.processor.read;

import dev.graded.Graded;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** Reads annotations through mirrors, which works in every compiler and for erroneous values. */
public final class Annotations {
  private Annotations() {}

  /** The annotation of that class on {@code element}, if it is there. */
  public static Optional<AnnotationMirror> find(Element element, Class<?> annotation) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (nameOf(mirror.getAnnotationType()).equals(annotation.getCanonicalName())) {
        return Optional.of(mirror);
      }
    }
    return Optional.empty();
  }

  /** The values that are written for an attribute, if it is written at all. */
  public static Optional<List<Object>> values(
      Element element, Class<?> annotation, String attribute) {
    return find(element, annotation).stream()
        .flatMap(mirror -> mirror.getElementValues().entrySet().stream())
        .filter(entry -> entry.getKey().getSimpleName().contentEquals(attribute))
        .findFirst()
        .map(entry -> flatten(entry.getValue().getValue()));
  }

  static List<Object> graded(Element element, String attribute) {
    return values(element, Graded.class, attribute).orElse(List.of());
  }

  static String nameOf(DeclaredType type) {
    return ((TypeElement) type.asElement()).getQualifiedName().toString();
  }

  private static List<Object> flatten(Object value) {
    return value instanceof List<?> list
        ? list.stream().map(item -> ((AnnotationValue) item).getValue()).toList()
        : List.of(value);
  }
}
