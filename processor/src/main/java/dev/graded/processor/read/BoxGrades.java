package dev.graded.processor.read;

import dev.graded.grade.Dynamic;
import dev.graded.grade.Grade;
import dev.graded.grade.Labels;
import dev.graded.grade.Meet;
import dev.graded.grade.Sensitivity;
import dev.graded.grade.Uses;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads as much of a box's grade type as derivation needs. */
final class BoxGrades {
  private BoxGrades() {}

  /** The value of a grade type, or empty if it is known only at run time. */
  static Optional<Grade<Dynamic>> valueOf(TypeMirror mirror) {
    if (mirror.getKind() != TypeKind.DECLARED) {
      return Optional.empty();
    }
    DeclaredType type = (DeclaredType) mirror;
    List<? extends TypeMirror> sides = type.getTypeArguments();
    if (Annotations.nameOf(type).equals(Meet.class.getName()) && sides.size() == 2) {
      return valueOf(sides.get(0)).flatMap(left -> valueOf(sides.get(1)).flatMap(left::meet));
    }
    Uses uses = type.asElement().getAnnotation(Uses.class);
    Sensitivity sensitivity = type.asElement().getAnnotation(Sensitivity.class);
    if (uses == null
        && sensitivity == null
        && type.asElement().getAnnotation(Labels.class) == null) {
      return Optional.empty();
    }
    try {
      // Labels are left out: they neither use a box up nor stand in the way of discarding it.
      return (uses == null ? Grade.unrestricted() : Grade.uses(uses.min(), uses.max()))
          .meet(
              sensitivity == null ? Grade.unrestricted() : Grade.sensitivity(sensitivity.value()));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }
}
