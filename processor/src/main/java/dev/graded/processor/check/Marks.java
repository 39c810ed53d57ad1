package dev.graded.processor.check;

import dev.graded.Borrowed;
import dev.graded.Linear;
import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import dev.graded.processor.read.Annotations;
import dev.graded.processor.read.GradeTypes;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The names and annotations that the checker looks for. */
final class Marks {
  static final String OBJECT = "java.lang.Object";
  static final String BOX = "dev.graded.Box";
  static final String MEET = "dev.graded.grade.Meet";
  static final Usage ONCE = Usage.SEMIRING.one();
  static final Usage ANY = Usage.SEMIRING.unrestricted();

  private Marks() {}

  static boolean named(Element element, String name) {
    return element instanceof TypeElement type && type.getQualifiedName().contentEquals(name);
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
    return Annotations.has(element, Borrowed.class);
  }

  static boolean linear(Element element) {
    return Annotations.has(element, Linear.class);
  }

  /** How often a variable says it is used, or null if it does not say. */
  static @Nullable Usage uses(Element variable) {
    try {
      return linear(variable)
          ? ONCE
          : Annotations.has(variable, Uses.class) ? GradeTypes.uses(variable) : null;
    } catch (IllegalArgumentException reportedOnItsDeclaration) {
      return null;
    }
  }
}
