package dev.graded.processor.check.contract;

import dev.graded.processor.check.proof.Term;
import dev.graded.processor.check.types.JavaTypes;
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
public final class GradeTerms {
  private static final Term WILDCARD = new Term.Unknown("?");

  private final Map<Element, Term> named = new HashMap<>();

  public Term of(TypeMirror type) {
    if (type instanceof TypeVariable variable) {
      String name = variable.asElement().getSimpleName().toString();
      // javac calls the variable for a wildcard "<captured wildcard>".
      return name.startsWith("<") ? WILDCARD : new Term.Variable(variable.asElement(), name);
    }
    if (!(type instanceof DeclaredType declared)) {
      return WILDCARD;
    }
    var sides = declared.getTypeArguments();
    return sides.size() == 2 && JavaTypes.is(type, JavaTypes.MEET)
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
  public Term argumentOf(TypeMirror type) {
    return JavaTypes.upper(type) instanceof DeclaredType declared
            && !declared.getTypeArguments().isEmpty()
        ? of(declared.getTypeArguments().get(0))
        : WILDCARD;
  }

  /** Reports each grade argument within a type that is no grade. */
  public void validate(TypeMirror type, Objections objections) {
    if (type instanceof ArrayType array) {
      validate(array.getComponentType(), objections);
    } else if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
      validate(wildcard.getExtendsBound(), objections);
    } else if (type instanceof DeclaredType declared && !declared.getTypeArguments().isEmpty()) {
      var arguments = declared.getTypeArguments();
      if (JavaTypes.is(type, JavaTypes.BOX)) {
        requireGrade(arguments.get(0), objections);
      } else if (JavaTypes.is(type, JavaTypes.MEET)) {
        arguments.forEach(argument -> requireGrade(argument, objections));
        if (of(arguments.get(0)) instanceof Term.Known left
            && of(arguments.get(1)) instanceof Term.Known right
            && left.grade().meet(right.grade()).isEmpty()) {
          objections.add(Misuse.NO_MEET, left.text(), right.text());
        }
      }
      for (TypeMirror argument : arguments) {
        validate(argument, objections);
      }
    }
  }

  /** Reports a type that stands where a grade must, and is none. */
  public void requireGrade(TypeMirror type, Objections objections) {
    if (type.getKind() == TypeKind.ARRAY) {
      objections.add(Misuse.NOT_A_GRADE, type);
    } else if (type.getKind() == TypeKind.DECLARED && of(type) instanceof Term.Unknown) {
      Element element = ((DeclaredType) type).asElement();
      if (!GradeTypes.isGrade(element)
          && Stream.of(JavaTypes.MEET, JavaTypes.DYNAMIC, JavaTypes.OBJECT)
              .noneMatch(name -> JavaTypes.named(element, name))) {
        objections.add(Misuse.NOT_A_GRADE, element.getSimpleName());
      }
    }
  }
}
