package dev.graded.processor.check;

import com.sun.source.tree.Tree;
import dev.graded.processor.message.Misuse;
import dev.graded.processor.read.GradeTypes;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Turns grade types into terms. */
final class GradeTerms {
  private static final Term WILDCARD = new Term.Unknown("?");

  private final Map<Element, Term> named = new HashMap<>();

  Term of(TypeMirror type) {
    if (type instanceof TypeVariable variable) {
      String name = variable.asElement().getSimpleName().toString();
      // javac calls the variable for a wildcard "<captured wildcard>".
      return name.startsWith("<") ? WILDCARD : new Term.Variable(variable.asElement(), name);
    }
    if (!(type instanceof DeclaredType declared)) {
      return WILDCARD;
    }
    var sides = declared.getTypeArguments();
    return sides.size() == 2 && Mirrors.is(type, Marks.MEET)
        ? Term.combine(Term.Operator.MEET, of(sides.get(0)), of(sides.get(1)))
        : named.computeIfAbsent(declared.asElement(), GradeTerms::read);
  }

  private static Term read(Element element) {
    String name = element.getSimpleName().toString();
    try {
      return GradeTypes.isGrade(element)
          ? new Term.Known(GradeTypes.declared(element), name)
          : new Term.Unknown(name);
    } catch (IllegalArgumentException reportedOnItsDeclaration) {
      return new Term.Unknown(name);
    }
  }

  /** The first type argument of a {@code Box}, {@code Class} or {@code Grade}. */
  Term argumentOf(TypeMirror type) {
    return Mirrors.upper(type) instanceof DeclaredType declared
            && !declared.getTypeArguments().isEmpty()
        ? of(declared.getTypeArguments().get(0))
        : WILDCARD;
  }

  /** Reports each grade argument within a type that is no grade. */
  void validate(TypeMirror type, Tree at, Source source) {
    if (type instanceof ArrayType array) {
      validate(array.getComponentType(), at, source);
    } else if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
      validate(wildcard.getExtendsBound(), at, source);
    } else if (type instanceof DeclaredType declared && !declared.getTypeArguments().isEmpty()) {
      var arguments = declared.getTypeArguments();
      if (Mirrors.is(type, Marks.BOX)) {
        requireGrade(arguments.get(0), at, source);
      } else if (Mirrors.is(type, Marks.MEET)) {
        arguments.forEach(argument -> requireGrade(argument, at, source));
        if (of(arguments.get(0)) instanceof Term.Known left
            && of(arguments.get(1)) instanceof Term.Known right
            && left.grade().meet(right.grade()).isEmpty()) {
          source.report(at, Misuse.NO_MEET, left.text(), right.text());
        }
      }
      for (TypeMirror argument : arguments) {
        validate(argument, at, source);
      }
    }
  }

  /** Reports a type that stands where a grade must, and is none. */
  void requireGrade(TypeMirror type, Tree at, Source source) {
    if (type.getKind() == TypeKind.ARRAY) {
      source.report(at, Misuse.NOT_A_GRADE, type);
    } else if (type.getKind() == TypeKind.DECLARED && of(type) instanceof Term.Unknown) {
      Element element = ((DeclaredType) type).asElement();
      if (!GradeTypes.isGrade(element)
          && Stream.of(Marks.MEET, "dev.graded.grade.Dynamic", Marks.OBJECT)
              .noneMatch(name -> Marks.named(element, name))) {
        source.report(at, Misuse.NOT_A_GRADE, element.getSimpleName());
      }
    }
  }
}
