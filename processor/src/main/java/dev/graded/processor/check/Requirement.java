package dev.graded.processor.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/** One entry of {@code @Requires}: {@code grade} allows {@code use}. */
record Requirement(Term use, Term grade) {
  /** The readable requirements of a method. The others are reported on their declaration. */
  static List<Requirement> of(ExecutableElement method) {
    return of(method, problem -> {});
  }

  static List<Requirement> of(ExecutableElement method, Consumer<String> problems) {
    List<Requirement> all = new ArrayList<>();
    for (String text : Marks.strings(method, Marks.REQUIRES, "value")) {
      try {
        all.add(new RequirementParser(text, name -> variable(method, name)).parse());
      } catch (IllegalArgumentException malformed) {
        problems.accept(String.valueOf(malformed.getMessage()));
      }
    }
    return all;
  }

  private static Term variable(Element method, String name) {
    for (Element scope = method; scope != null; scope = scope.getEnclosingElement()) {
      if (scope instanceof javax.lang.model.element.Parameterizable generic) {
        for (Element parameter : generic.getTypeParameters()) {
          if (parameter.getSimpleName().contentEquals(name)) {
            return new Term.Variable(parameter, name);
          }
        }
      }
    }
    throw new IllegalArgumentException(name + " is not a type variable here");
  }

  Requirement with(Map<Element, TypeMirror> bindings) {
    return new Requirement(substitute(use, bindings), substitute(grade, bindings));
  }

  private static Term substitute(Term term, Map<Element, TypeMirror> bindings) {
    if (term instanceof Term.Variable variable) {
      TypeMirror bound = bindings.get(variable.element());
      return bound == null ? new Term.Unknown(term.text()) : GradeTerms.of(bound);
    }
    return term instanceof Term.Compound both
        ? Term.combine(
            both.operator(), substitute(both.left(), bindings), substitute(both.right(), bindings))
        : term;
  }

  String text() {
    return use.text() + " <= " + grade.text();
  }
}
