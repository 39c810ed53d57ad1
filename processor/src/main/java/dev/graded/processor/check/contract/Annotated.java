package dev.graded.processor.check.contract;

import dev.graded.Borrowed;
import dev.graded.Linear;
import dev.graded.Strict;
import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.read.Annotations;
import dev.graded.processor.read.GradeTypes;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Which of Graded's annotations an element has. */
public final class Annotated {
  private Annotated() {}

  /** Whether the element, or a parameter of it, has any annotation of Graded. */
  public static boolean byGraded(Element element) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement() instanceof TypeElement type
          && type.getQualifiedName().toString().startsWith("dev.graded.")) {
        return true;
      }
    }
    if (element instanceof ExecutableElement method) {
      for (Element parameter : method.getParameters()) {
        if (byGraded(parameter)) {
          return true;
        }
      }
    }
    return false;
  }

  public static boolean borrowed(Element element) {
    return Annotations.has(element, Borrowed.class);
  }

  public static boolean linear(Element element) {
    return Annotations.has(element, Linear.class);
  }

  public static boolean strict(Element element) {
    return Annotations.has(element, Strict.class);
  }

  /** How often a variable says it is used, or null if it does not say. */
  public static @Nullable Usage uses(Element variable) {
    try {
      return linear(variable)
          ? Budget.ONCE
          : Annotations.has(variable, Uses.class) ? GradeTypes.uses(variable) : null;
    } catch (IllegalArgumentException reportedOnItsDeclaration) {
      return null;
    }
  }
}
