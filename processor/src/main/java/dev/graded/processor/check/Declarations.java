package dev.graded.processor.check;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import dev.graded.grade.Usage;
import dev.graded.processor.message.Misuse;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Checks the declarations of a class, and starts the analysis of each body. */
final class Declarations extends TreeScanner<Boolean, Boolean> {
  private final Source source;
  private final Holdings holdings;

  Declarations(Source source, Holdings holdings) {
    this.source = source;
    this.holdings = holdings;
  }

  /** A class that is not {@code outermost} lies inside a body, and is analysed with that. */
  @Override
  public Boolean visitClass(ClassTree tree, Boolean outermost) {
    if (source.suppresses(tree) || !(source.element(tree) instanceof TypeElement type)) {
      return true;
    }
    checkGrade(type, tree);
    for (Tree member : tree.getMembers()) {
      if (member instanceof ClassTree) {
        scan(member, outermost);
      } else if (!source.suppresses(member)) {
        try {
          scan(member, false);
          if (outermost && !erroneous(member)) {
            Body body = new Body(source, holdings, type.asType());
            new Flow(body).member(member, Marks.ONCE);
            Solver.check(source, body.graph);
          }
        } catch (RuntimeException | StackOverflowError failure) {
          source.report(
              member,
              Misuse.INTERNAL_FAILURE,
              type + "." + Objects.toString(source.element(member), "initializer"),
              failure);
        }
      }
    }
    return true;
  }

  // javac has reported such a member already, and its types would only mislead.
  private boolean erroneous(Tree member) {
    Deque<Tree> work = new ArrayDeque<>(List.of(member));
    while (!work.isEmpty()) {
      Tree tree = work.pop();
      if (tree instanceof ErroneousTree
          || (tree instanceof ExpressionTree && source.type(tree).getKind() == TypeKind.ERROR)) {
        return true;
      }
      work.addAll(Source.children(tree));
    }
    return false;
  }

  @Override
  public Boolean visitVariable(VariableTree tree, Boolean outermost) {
    Element variable = source.element(tree);
    if (variable != null) {
      checkGrade(variable, tree);
      GradeTerms.validate(variable.asType(), tree, source);
    }
    return super.visitVariable(tree, outermost);
  }

  private void checkGrade(Element element, Tree at) {
    try {
      if (!element.getAnnotationMirrors().isEmpty()) {
        GradeTerms.declared(element);
      }
    } catch (IllegalArgumentException malformed) {
      source.report(
          at,
          Misuse.GRADE_MALFORMED,
          element.getSimpleName(),
          String.valueOf(malformed.getMessage()));
    }
  }

  @Override
  public Boolean visitMethod(MethodTree tree, Boolean outermost) {
    if (source.element(tree) instanceof ExecutableElement method) {
      GradeTerms.validate(method.getReturnType(), tree, source);
      for (AnnotationTree annotation : tree.getModifiers().getAnnotations()) {
        if (source.type(annotation.getAnnotationType()) instanceof DeclaredType type
            && Marks.named(type.asElement(), Marks.REQUIRES)) {
          Requirement.of(
              method, problem -> source.report(annotation, Misuse.REQUIREMENT_MALFORMED, problem));
        }
      }
      if (method.getKind() == ElementKind.METHOD
          && !method.getModifiers().contains(Modifier.STATIC)
          && Marks.owner(method) instanceof TypeElement owner) {
        checkOverrides(method, owner, owner.asType(), tree);
      }
    }
    return super.visitMethod(tree, outermost);
  }

  private void checkOverrides(
      ExecutableElement method, TypeElement owner, TypeMirror type, Tree at) {
    for (TypeMirror parent : source.types.directSupertypes(type)) {
      if (parent.getKind() == TypeKind.DECLARED) {
        Element element = ((DeclaredType) parent).asElement();
        for (Element member : element.getEnclosedElements()) {
          if (member.getSimpleName().equals(method.getSimpleName())
              && member instanceof ExecutableElement other
              && source.elements.overrides(method, other, owner)) {
            breach(method, other, parent)
                .ifPresent(
                    why ->
                        source.report(
                            at,
                            Misuse.OVERRIDE_WEAKENS,
                            method.getSimpleName(),
                            element.getSimpleName(),
                            why));
          }
        }
        checkOverrides(method, owner, parent, at);
      }
    }
  }

  private Optional<String> breach(
      ExecutableElement method, ExecutableElement other, TypeMirror parent) {
    if (Marks.consumes(method) && !Marks.consumes(other)) {
      return Optional.of("it adds @Consumes");
    }
    if (Marks.borrowed(other) && !Marks.borrowed(method)) {
      return Optional.of("it must be @Borrowed too");
    }
    for (int i = 0; i < method.getParameters().size(); i++) {
      Element own = method.getParameters().get(i);
      Element promised = other.getParameters().get(i);
      if (Marks.borrowed(promised) && !Marks.borrowed(own)) {
        return Optional.of(own + " must be @Borrowed too");
      }
      Usage uses = Marks.uses(own);
      Usage limit = Marks.uses(promised);
      boolean tracked = holdings.budget(own.asType(), Facts.NONE) != null;
      if ((limit != null || (tracked && uses != null))
          && !Usage.SEMIRING.allows(
              Objects.requireNonNullElse(limit, Marks.ONCE),
              Objects.requireNonNullElse(uses, tracked ? Marks.ONCE : Marks.ANY))) {
        return Optional.of(
            own + " must keep within @Uses of " + Objects.requireNonNullElse(limit, Marks.ONCE));
      }
    }
    List<Requirement> demands = Requirement.of(method);
    if (demands.isEmpty()) {
      return Optional.empty();
    }
    Bindings bindings = new Bindings(source.types);
    bindings.match(Marks.owner(other).asType(), parent);
    bindings.match(
        other.getTypeParameters().stream().map(Element::asType).toList(),
        method.getTypeParameters().stream().map(Element::asType).toList());
    // An assumption about an unknown grade would prove anything.
    Facts facts =
        new Facts(
            Requirement.of(other).stream()
                .map(fact -> fact.with(bindings.found))
                .filter(
                    fact ->
                        !(fact.use() instanceof Term.Unknown
                            || fact.grade() instanceof Term.Unknown))
                .toList());
    return demands.stream()
        .filter(demand -> !facts.entail(demand.use(), demand.grade()))
        .findFirst()
        .map(demand -> "it adds @Requires(\"" + demand.text() + "\")");
  }
}
