package dev.graded.processor.check;

import dev.graded.Requires;
import dev.graded.processor.read.Annotations;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;

/** One entry of {@code @Requires}: {@code grade} allows {@code use}. */
record Requirement(Term use, Term grade) {
  /** The readable requirements of a method. Why another is unreadable goes to {@code problems}. */
  static List<Requirement> of(ExecutableElement method, Consumer<String> problems) {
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
    if (outer == null || scope.getModifiers().contains(Modifier.STATIC)) {
      throw new IllegalArgumentException(name + " is not a type variable here");
    }
    return variable(outer, name);
  }

  /** This requirement with each variable replaced. */
  Requirement with(Function<Term.Variable, Term> values) {
    return new Requirement(substitute(use, values), substitute(grade, values));
  }

  private static Term substitute(Term term, Function<Term.Variable, Term> values) {
    if (term instanceof Term.Compound both) {
      return Term.combine(
          both.operator(), substitute(both.left(), values), substitute(both.right(), values));
    }
    return term instanceof Term.Variable variable ? values.apply(variable) : term;
  }

  String text() {
    return use.text() + " <= " + grade.text();
  }
}
