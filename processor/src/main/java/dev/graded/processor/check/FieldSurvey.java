package dev.graded.processor.check;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.contract.Annotated;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.JavaTypes;
import dev.graded.processor.check.lower.Source;
import dev.graded.processor.check.lower.Syntax;
import dev.graded.processor.check.proof.Assumptions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** What can be told of the fields of a class before any of its members is analysed. */
final class FieldSurvey {
  /** The fields that strict code follows. */
  final List<VariableElement> followed = new ArrayList<>();

  /** Those that the class owns by their declaration. */
  final Set<Element> declared = new LinkedHashSet<>();

  /** Those that the class may own, as it does not just store plain parameters in them. */
  final Set<Element> ownable = new HashSet<>();

  private final Source source;
  private final MemberFilter filter;

  /** The unmarked resources among the fields that the class itself declares. */
  private final Set<Element> doubtful = new HashSet<>();

  FieldSurvey(
      Source source, Catalog catalog, MemberFilter filter, TypeElement type, ClassTree tree) {
    this.source = source;
    this.filter = filter;
    for (TypeElement owner : catalog.ancestry().of(type)) {
      for (VariableElement field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
        if (!JavaTypes.isStatic(field)
            && (owner.equals(type) || !field.getModifiers().contains(Modifier.PRIVATE))) {
          classify(field, type, catalog);
        }
      }
    }
    for (Tree member : doubtful.isEmpty() ? List.<Tree>of() : tree.getMembers()) {
      Syntax.contains(
          member,
          each -> {
            if (each instanceof AssignmentTree store) {
              stores(store.getExpression(), Syntax.bare(store.getVariable()), member);
            } else if (each instanceof VariableTree field && field.getInitializer() != null) {
              stores(field.getInitializer(), field, member);
            }
            return false;
          });
    }
  }

  private void classify(VariableElement field, TypeElement type, Catalog catalog) {
    Budget budget =
        catalog.budgets(true).of(field.asType(), Annotated.uses(field), Assumptions.NONE);
    if (budget == null || Annotated.borrowed(field)) {
      return;
    }
    followed.add(field);
    boolean marked = !budget.is(Budget.Trait.UNMARKED);
    boolean linear = Annotated.linear(field);
    if (linear
        || (marked
            && type.getKind() == ElementKind.RECORD
            && budget.is(Budget.Trait.NEEDS_CLOSING))) {
      declared.add(field);
    }
    if (marked || linear) {
      ownable.add(field);
    } else if (type.equals(field.getEnclosingElement())) {
      doubtful.add(field);
    }
  }

  private void stores(Tree value, Tree place, Tree member) {
    Element field = source.element(place);
    if (field != null && doubtful.contains(field) && !isGiven(value, member)) {
      ownable.add(field);
    }
  }

  /** Whether a value is null, or a parameter that brings no debt with it. */
  private boolean isGiven(Tree value, Tree member) {
    return value.getKind() == Tree.Kind.NULL_LITERAL
        || (source.element(value) instanceof VariableElement parameter
            && parameter.getKind() == ElementKind.PARAMETER
            && !filter.concerns(member)
            && !Syntax.contains(
                member,
                each ->
                    Syntax.written(each) instanceof IdentifierTree name
                        && parameter.equals(source.element(name))));
  }
}
