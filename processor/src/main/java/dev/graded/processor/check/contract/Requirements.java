package dev.graded.processor.check.contract;

import dev.graded.Requires;
import dev.graded.processor.check.proof.Requirement;
import dev.graded.processor.check.proof.RequirementParser;
import dev.graded.processor.check.proof.Term;
import dev.graded.processor.check.types.JavaTypes;
import dev.graded.processor.check.types.TypeArguments;
import dev.graded.processor.read.Annotations;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads {@code @Requires}. */
public final class Requirements {
  private Requirements() {}

  /** The readable requirements of a method. Why another is unreadable goes to {@code problems}. */
  public static List<Requirement> of(ExecutableElement method, Consumer<String> problems) {
    List<Requirement> all = new ArrayList<>();
    for (String text : Annotations.strings(method, Requires.class)) {
      try {
        all.add(new RequirementParser(text, name -> variable(method, name)).parse());
      } catch (IllegalArgumentException malformed) {
        problems.accept(String.valueOf(malformed.getMessage()));
      }
    }
    return all;
  }

  private static Term variable(Element scope, String name) {
    if (scope instanceof Parameterizable generic) {
      for (Element parameter : generic.getTypeParameters()) {
        if (parameter.getSimpleName().contentEquals(name)) {
          return new Term.Variable(parameter, name);
        }
      }
    }
    Element outer = scope.getEnclosingElement();
    if (outer == null || JavaTypes.isStatic(scope)) {
      throw new IllegalArgumentException(name + " is not a type variable here");
    }
    return variable(outer, name);
  }

  /** The type that a variable of a requirement stands for, if it was found. */
  public static @Nullable TypeMirror bound(Term.Variable variable, TypeArguments arguments) {
    return variable.key() instanceof Element element ? arguments.of(element) : null;
  }

  /** The requirement at some bindings. A variable with none is known only at run time. */
  public static Requirement at(
      Requirement requirement, TypeArguments arguments, GradeTerms grades) {
    return requirement.with(
        variable -> {
          TypeMirror bound = bound(variable, arguments);
          return bound == null ? new Term.Unknown(variable.text()) : grades.of(bound);
        });
  }
}
