package dev.graded.processor.read;

import dev.graded.grade.Dynamic;
import dev.graded.grade.Grade;
import dev.graded.grade.Labels;
import dev.graded.grade.Meet;
import dev.graded.grade.Privacy;
import dev.graded.grade.Sensitivity;
import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads grade types from their annotations, for derivation and for the checker. */
public final class GradeTypes {
  private GradeTypes() {}

  /** Whether the element is an interface whose annotations give a grade. */
  public static boolean isGrade(Element element) {
    return element.getKind() == ElementKind.INTERFACE
        && (Annotations.has(element, Uses.class)
            || Annotations.has(element, Labels.class)
            || Annotations.has(element, Sensitivity.class));
  }

  /** The interval of {@code @Uses}; an {@link IllegalArgumentException} if it is none. */
  public static Usage uses(Element element) {
    return new Usage(
        Annotations.value(element, Uses.class, "min") instanceof Long min ? min : 0,
        Annotations.value(element, Uses.class, "max") instanceof Long max ? max : Uses.UNBOUNDED);
  }

  /** The grade that the annotations give; an {@link IllegalArgumentException} if they give none. */
  public static Grade<Dynamic> declared(Element element) {
    return grade(
        uses(element),
        new Privacy(
            Annotations.value(element, Labels.class, "all") instanceof Boolean all && all,
            new HashSet<>(Annotations.strings(element, Labels.class))),
        Annotations.value(element, Sensitivity.class, "value") instanceof Double value
            ? value
            : Double.POSITIVE_INFINITY);
  }

  /** The grade with these values in the built-in semirings. */
  public static Grade<Dynamic> grade(Usage uses, Privacy privacy, double sensitivity) {
    return Grade.of(Usage.SEMIRING, uses)
        .meet(Grade.of(Privacy.SEMIRING, privacy))
        .flatMap(Grade.sensitivity(sensitivity)::meet)
        .orElseThrow();
  }

  /** The two grades of which {@code type} is the meet, or none. */
  static List<? extends TypeMirror> sidesOfMeet(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
            && Mirrors.qualifiedName((DeclaredType) type).equals(Meet.class.getName())
        ? ((DeclaredType) type).getTypeArguments()
        : List.of();
  }

  /** The value of a grade type, or empty if it is known only at run time. */
  static Optional<Grade<Dynamic>> valueOf(TypeMirror mirror) {
    if (mirror.getKind() != TypeKind.DECLARED) {
      return Optional.empty();
    }
    DeclaredType type = (DeclaredType) mirror;
    List<? extends TypeMirror> sides = sidesOfMeet(type);
    if (!sides.isEmpty()) {
      return valueOf(sides.get(0)).flatMap(left -> valueOf(sides.get(1)).flatMap(left::meet));
    }
    try {
      return Optional.of(type.asElement()).filter(GradeTypes::isGrade).map(GradeTypes::declared);
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }
}
