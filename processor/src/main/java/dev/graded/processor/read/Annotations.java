package dev.graded.processor.read;

import dev.graded.Shown;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads annotations through mirrors, which works in every compiler and for erroneous values. */
public final class Annotations {
  private Annotations() {}

  /** The annotation of that class on {@code element}, if it is there. */
  static Optional<AnnotationMirror> find(Element element, Class<?> annotation) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (Mirrors.qualifiedName(mirror.getAnnotationType()).equals(annotation.getCanonicalName())) {
        return Optional.of(mirror);
      }
    }
    return Optional.empty();
  }

  /** Whether the element carries the annotation itself. */
  public static boolean has(Element element, Class<?> annotation) {
    return find(element, annotation).isPresent();
  }

  /** The value that is written for an attribute, or null. */
  public static @Nullable Object value(Element element, Class<?> annotation, String attribute) {
    return find(element, annotation).map(mirror -> value(mirror, attribute)).orElse(null);
  }

  static @Nullable Object value(AnnotationMirror mirror, String attribute) {
    for (var entry : mirror.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(attribute)) {
        return entry.getValue().getValue();
      }
    }
    return null;
  }

  /** The strings of an annotation's {@code value}. */
  public static List<String> strings(Element element, Class<?> annotation) {
    Object value = value(element, annotation, "value");
    return value == null ? List.of() : flatten(value).stream().map(String::valueOf).toList();
  }

  /** The values that are written for an attribute, if it is written at all. */
  public static Optional<List<Object>> values(
      Element element, Class<?> annotation, String attribute) {
    return Optional.ofNullable(value(element, annotation, attribute)).map(Annotations::flatten);
  }

  static Optional<List<Object>> values(AnnotationMirror mirror, String attribute) {
    return Optional.ofNullable(value(mirror, attribute)).map(Annotations::flatten);
  }

  private static List<Object> flatten(Object value) {
    return value instanceof List<?> list
        ? list.stream().map(item -> ((AnnotationValue) item).getValue()).toList()
        : List.of(value);
  }

  /** Whether {@code @Shown} is on this record or enum, or on a family that the type is part of. */
  public static boolean isShown(TypeElement type) {
    if ((Families.isData(type) || Families.isSealedInterface(type)) && has(type, Shown.class)) {
      return true;
    }
    for (TypeMirror parent : type.getInterfaces()) {
      if (parent.getKind() == TypeKind.DECLARED
          && Families.isSealedInterface(Mirrors.element(parent))
          && isShown(Mirrors.element(parent))) {
        return true;
      }
    }
    return false;
  }
}
