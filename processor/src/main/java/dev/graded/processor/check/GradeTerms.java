package dev.graded.processor.check;

import com.sun.source.tree.Tree;
import dev.graded.grade.Grade;
import dev.graded.grade.Privacy;
import dev.graded.grade.Usage;
import dev.graded.processor.message.Misuse;
import java.util.HashSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Turns grade types into terms. */
final class GradeTerms {
  static final String BOX = "dev.graded.Box";
  private static final String LABELS = "dev.graded.grade.Labels";
  private static final String SENSITIVITY = "dev.graded.grade.Sensitivity";
  private static final String MEET = "dev.graded.grade.Meet";

  private GradeTerms() {}

  static Term of(TypeMirror type) {
    if (type instanceof TypeVariable variable && !captured(variable)) {
      return new Term.Variable(
          variable.asElement(), variable.asElement().getSimpleName().toString());
    }
    if (!(type instanceof DeclaredType declared)) {
      return new Term.Unknown("?");
    }
    Element element = declared.asElement();
    var arguments = declared.getTypeArguments();
    if (Marks.named(element, MEET) && arguments.size() == 2) {
      return Term.combine(Term.Operator.MEET, of(arguments.get(0)), of(arguments.get(1)));
    }
    String name = element.getSimpleName().toString();
    try {
      return isGrade(element) ? new Term.Known(declared(element), name) : new Term.Unknown(name);
    } catch (IllegalArgumentException reportedOnItsDeclaration) {
      return new Term.Unknown(name);
    }
  }

  /** The first type argument of a {@code Box}, {@code Class} or {@code Grade}. */
  static Term argumentOf(TypeMirror type) {
    return upper(type) instanceof DeclaredType declared && !declared.getTypeArguments().isEmpty()
        ? of(declared.getTypeArguments().get(0))
        : new Term.Unknown("?");
  }

  static TypeMirror upper(TypeMirror type) {
    if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
      return upper(wildcard.getExtendsBound());
    }
    return type instanceof TypeVariable variable && variable.getUpperBound() != null
        ? upper(variable.getUpperBound())
        : type;
  }

  private static boolean captured(TypeVariable variable) {
    return variable.asElement().getSimpleName().toString().startsWith("<");
  }

  private static boolean isGrade(Element element) {
    return element.getKind() == ElementKind.INTERFACE
        && (Marks.has(element, Marks.USES)
            || Marks.has(element, LABELS)
            || Marks.has(element, SENSITIVITY));
  }

  /** The grade that the annotations give; an {@link IllegalArgumentException} if they give none. */
  static Grade<?> declared(Element element) {
    Privacy privacy =
        new Privacy(
            Marks.value(element, LABELS, "all") instanceof Boolean all && all,
            new HashSet<>(Marks.strings(element, LABELS, "value")));
    Grade<?> factor =
        Grade.sensitivity(
            Marks.value(element, SENSITIVITY, "value") instanceof Double value
                ? value
                : Double.POSITIVE_INFINITY);
    return Grade.of(Usage.SEMIRING, Marks.declaredUses(element))
        .meet(Grade.of(Privacy.SEMIRING, privacy))
        .flatMap(factor::meet)
        .orElseThrow();
  }

  /** Reports each grade argument within a type that is no grade. */
  static void validate(TypeMirror type, Tree at, Source source) {
    if (type instanceof ArrayType array) {
      validate(array.getComponentType(), at, source);
    } else if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
      validate(wildcard.getExtendsBound(), at, source);
    } else if (type instanceof DeclaredType declared && !declared.getTypeArguments().isEmpty()) {
      var arguments = declared.getTypeArguments();
      if (Marks.named(declared.asElement(), BOX)) {
        requireGrade(arguments.get(0), at, source);
      } else if (Marks.named(declared.asElement(), MEET)) {
        arguments.forEach(argument -> requireGrade(argument, at, source));
        if (of(arguments.get(0)) instanceof Term.Known left
            && of(arguments.get(1)) instanceof Term.Known right
            && left.grade().meet(right.grade()).isEmpty()) {
          source.report(at, Misuse.NO_MEET, left.text(), right.text());
        }
      }
      arguments.forEach(argument -> validate(argument, at, source));
    }
  }

  private static void requireGrade(TypeMirror type, Tree at, Source source) {
    if (type.getKind() == TypeKind.ARRAY) {
      source.report(at, Misuse.NOT_A_GRADE, type);
    } else if (type.getKind() == TypeKind.DECLARED) {
      Element element = ((DeclaredType) type).asElement();
      if (!isGrade(element)
          && Stream.of(MEET, "dev.graded.grade.Dynamic", "java.lang.Object")
              .noneMatch(name -> Marks.named(element, name))) {
        source.report(at, Misuse.NOT_A_GRADE, element.getSimpleName());
      }
    }
  }
}
