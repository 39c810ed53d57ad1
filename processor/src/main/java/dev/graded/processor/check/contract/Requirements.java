package dev.graded.processor.check.contract;

import dev.graded.Requires;
import dev.graded.processor.check.proof.Requirement;
import dev.graded.processor.check.proof.RequirementParser;
import dev.graded.processor.check.proof.Term;
import dev.graded.processor.read.Annotations;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;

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
}
