package dev.graded.processor.check;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.graded.Requires;
import dev.graded.processor.check.contract.Annotated;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Objections;
import dev.graded.processor.check.contract.OverrideRules;
import dev.graded.processor.check.contract.Requirements;
import dev.graded.processor.check.lower.Source;
import dev.graded.processor.check.types.Hierarchy;
import dev.graded.processor.check.types.JavaTypes;
import dev.graded.processor.message.Misuse;
import dev.graded.processor.read.GradeTypes;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** What can be wrong with a declaration itself: its grades, its requirements and its overrides. */
final class DeclarationChecks {
  private final Source source;
  private final Catalog catalog;
  private final Diagnostics diagnostics;

  DeclarationChecks(Source source, Catalog catalog, Diagnostics diagnostics) {
    this.source = source;
    this.catalog = catalog;
    this.diagnostics = diagnostics;
  }

  /** Checks a declaration that is, or lies in, {@code member}. */
  void check(Tree member, Tree tree) {
    Element element = source.declared(tree);
    // Most declarations are of variables with no annotation, and of a type with no arguments.
    if (element == null
        || (element instanceof VariableElement
            && element.getAnnotationMirrors().isEmpty()
            && !catalog.budgets(false).concern(element.asType()))) {
      return;
    }
    Objections objections = diagnostics.at(member, tree);
    if (element instanceof ExecutableElement method && tree instanceof MethodTree declared) {
      catalog.grades().validate(method.getReturnType(), objections);
      for (AnnotationTree annotation : declared.getModifiers().getAnnotations()) {
        if (JavaTypes.is(source.type(annotation.getAnnotationType()), Requires.class.getName())) {
          Requirements.of(
              method,
              problem ->
                  diagnostics.at(member, annotation).add(Misuse.REQUIREMENT_MALFORMED, problem));
        }
      }
      return;
    }
    if (element instanceof TypeElement type && tree instanceof ClassTree declared) {
      overrides(member, type, declared);
    } else {
      catalog.grades().validate(element.asType(), objections);
    }
    try {
      if (Annotated.byGraded(element)) {
        GradeTypes.declared(element);
      }
    } catch (IllegalArgumentException malformed) {
      objections.add(
          Misuse.GRADE_MALFORMED, element.getSimpleName(), String.valueOf(malformed.getMessage()));
    }
  }

  /** Also checks an inherited method against an interface that only this class adds. */
  private void overrides(Tree member, TypeElement type, ClassTree tree) {
    Hierarchy hierarchy = catalog.hierarchy();
    for (String name : catalog.classes().annotatedMethods(type)) {
      List<ExecutableElement> all = Hierarchy.methods(hierarchy.of(type), name);
      for (ExecutableElement method : all) {
        Element owner = JavaTypes.owner(method);
        if (all.stream().anyMatch(other -> catalog.elements().overrides(other, method, type))) {
          continue;
        }
        for (ExecutableElement other : hierarchy.overridden(method, type)) {
          if (owner.equals(type) || !hierarchy.of(owner).contains(JavaTypes.owner(other))) {
            Contract promised = catalog.contract(other);
            Objections objections = diagnostics.at(member, declarationOf(method, tree));
            new OverrideRules(catalog)
                .breach(catalog.contract(method), promised, type)
                .ifPresent(
                    why -> objections.add(Misuse.OVERRIDE_WEAKENS, name, promised.title(), why));
          }
        }
      }
    }
  }

  private Tree declarationOf(ExecutableElement method, ClassTree type) {
    for (Tree member : type.getMembers()) {
      if (member instanceof MethodTree && method.equals(source.element(member))) {
        return member;
      }
    }
    return type;
  }
}
