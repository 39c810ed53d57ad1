package dev.graded.processor.check;

import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads annotations from their mirrors, which is safe also where their values are erroneous. */
final class Marks {
  static final String OBJECT = "java.lang.Object";
  static final String BOX = "dev.graded.Box";
  static final String MEET = "dev.graded.grade.Meet";
  static final String USES = "dev.graded.grade.Uses";
  static final String REQUIRES = "dev.graded.Requires";
  static final String CONSUMES = "dev.graded.Consumes";
  static final Usage ONCE = Usage.SEMIRING.one();
  static final Usage ANY = Usage.SEMIRING.unrestricted();

  private Marks() {}

  static boolean named(Element element, String name) {
    return element instanceof TypeElement type && type.getQualifiedName().contentEquals(name);
  }

  static boolean has(Element element, String annotation) {
    return find(element, annotation) != null;
  }

  private static @Nullable AnnotationMirror find(Element element, String annotation) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (named(mirror.getAnnotationType().asElement(), annotation)) {
        return mirror;
      }
    }
    return null;
  }

  /** Whether the element, or a parameter of it, has any annotation of Graded. */
  static boolean any(Element element) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement() instanceof TypeElement type
          && type.getQualifiedName().toString().startsWith("dev.graded.")) {
        return true;
      }
    }
    if (element instanceof ExecutableElement method) {
      for (Element parameter : method.getParameters()) {
        if (any(parameter)) {
          return true;
        }
      }
    }
    return false;
  }

  static boolean borrowed(Element element) {
    return has(element, "dev.graded.Borrowed");
  }

  static boolean linear(Element element) {
    return has(element, "dev.graded.Linear");
  }

  static @Nullable Object value(Element element, String annotation, String key) {
    AnnotationMirror mirror = find(element, annotation);
    if (mirror != null) {
      for (var entry : mirror.getElementValues().entrySet()) {
        if (entry.getKey().getSimpleName().contentEquals(key)) {
          return entry.getValue().getValue();
        }
      }
    }
    return null;
  }

  static List<String> strings(Element element, String annotation, String key) {
    return value(element, annotation, key) instanceof List<?> values
        ? values.stream().map(item -> String.valueOf(((AnnotationValue) item).getValue())).toList()
        : List.of();
  }

  /** The interval of {@code @Uses}; an {@link IllegalArgumentException} if it is none. */
  static Usage declaredUses(Element element) {
    return new Usage(
        value(element, USES, "min") instanceof Long min ? min : 0,
        value(element, USES, "max") instanceof Long max ? max : Uses.UNBOUNDED);
  }

  /** How often a variable says it is used, or null if it does not say. */
  static @Nullable Usage uses(Element variable) {
    try {
      return linear(variable) ? ONCE : has(variable, USES) ? declaredUses(variable) : null;
    } catch (IllegalArgumentException reportedOnItsDeclaration) {
      return null;
    }
  }
}
