package dev.graded.processor.check;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.graded.Requires;
import dev.graded.processor.message.Misuse;
import dev.graded.processor.read.Annotations;
import dev.graded.processor.read.GradeTypes;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Checks the declarations of a class, and starts the analysis of each body. */
final class Declarations {
  private final Source source;
  private final Overrides overrides;
  private final Triage triage;

  Declarations(Source source) {
    this.source = source;
    this.overrides = new Overrides(source);
    this.triage = new Triage(source, overrides);
  }

  void check(ClassTree tree) {
    if (source.suppresses(tree) || !(source.element(tree) instanceof TypeElement type)) {
      return;
    }
    guarded(tree, type, () -> declaration(tree));
    for (Tree member : tree.getMembers()) {
      if (member instanceof ClassTree nested) {
        check(nested);
      } else {
        guarded(member, type, () -> member(member, type));
      }
    }
  }

  private void guarded(Tree tree, TypeElement type, Runnable check) {
    source.enter(tree);
    try {
      check.run();
    } catch (RuntimeException | AssertionError | StackOverflowError failure) {
      // A class that the class path lacks is javac's to report, if the code needs it at all.
      if (!failure.getClass().getSimpleName().equals("CompletionFailure")
          && !source.suppresses(tree)) {
        Object name = Objects.requireNonNullElse(source.element(tree), "<initializer>");
        source.print(
            tree, Misuse.INTERNAL_FAILURE, name.equals(type) ? type : type + "." + name, failure);
      }
    }
  }

  private void member(Tree member, TypeElement type) {
    if (!triage.concerns(member) || source.suppresses(member)) {
      return;
    }
    Optional<List<Tree>> declarations = triage.declarations(member);
    if (declarations.isEmpty()) {
      return;
    }
    declarations.get().forEach(this::declaration);
    // Without all that it assumes, a body would only get errors that follow from that one.
    if (source.element(member) instanceof ExecutableElement method
        && source.program.contract(method).requirements.size()
            < Annotations.strings(method, Requires.class).size()) {
      return;
    }
    Set<Element> detached = new HashSet<>();
    Body body;
    int known;
    do {
      known = detached.size();
      body = new Body(source, type, detached);
      new Flow(body).member(member, Marks.ONCE);
    } while (detached.size() > known);
    new Verdicts(source, body.graph).report();
  }

  private void declaration(Tree tree) {
    Element element = source.declared(tree);
    if (element == null) {
      return;
    }
    GradeTerms grades = source.program.grades;
    if (element instanceof ExecutableElement method && tree instanceof MethodTree declared) {
      grades.validate(method.getReturnType(), tree, source);
      for (AnnotationTree annotation : declared.getModifiers().getAnnotations()) {
        if (Mirrors.is(source.type(annotation.getAnnotationType()), Requires.class.getName())) {
          Requirement.of(
              method, problem -> source.report(annotation, Misuse.REQUIREMENT_MALFORMED, problem));
        }
      }
      return;
    }
    if (element instanceof TypeElement type && tree instanceof ClassTree declared) {
      overrides.check(type, declared);
    } else {
      grades.validate(element.asType(), tree, source);
    }
    try {
      if (Marks.any(element)) {
        GradeTypes.declared(element);
      }
    } catch (IllegalArgumentException malformed) {
      source.report(
          tree,
          Misuse.GRADE_MALFORMED,
          element.getSimpleName(),
          String.valueOf(malformed.getMessage()));
    }
  }
}
