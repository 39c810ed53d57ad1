package dev.graded.processor.check;

import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.graded.processor.check.contract.Annotated;
import dev.graded.processor.check.contract.Budgets;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.lower.Source;
import dev.graded.processor.check.lower.Syntax;
import dev.graded.processor.check.types.JavaTypes;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Picks out the members worth analysing, so that other code costs one look and no diagnostic. */
final class MemberFilter {
  private final Source source;
  private final Catalog catalog;

  MemberFilter(Source source, Catalog catalog) {
    this.source = source;
    this.catalog = catalog;
  }

  boolean concerns(Tree member, boolean strict) {
    Budgets budgets = catalog.budgets(strict);
    return Syntax.contains(member, tree -> isOurs(tree, budgets) || (strict && stores(tree)));
  }

  /** Whether javac has reported an error in a member. */
  boolean isErroneous(Tree member) {
    return Syntax.contains(
        member,
        tree ->
            tree instanceof ErroneousTree
                || (tree instanceof ExpressionTree
                    && source.type(tree).getKind() == TypeKind.ERROR));
  }

  private boolean isOurs(Tree tree, Budgets budgets) {
    return switch (tree.getKind()) {
      case IDENTIFIER, MEMBER_SELECT -> budgets.concern(source.type(tree));
      case METHOD_INVOCATION, NEW_CLASS ->
          budgets.concern(source.type(tree)) || isAnnotated(tree, budgets);
      case VARIABLE, METHOD -> {
        Element declared = source.element(tree);
        yield declared != null
            && (budgets.concern(declared.asType()) || Annotated.byGraded(declared));
      }
      case LAMBDA_EXPRESSION, MEMBER_REFERENCE ->
          isAnnotated(tree, budgets)
              || budgets.concern(source.type(tree))
              || implementsOurs(tree, budgets);
      case CLASS, INTERFACE, RECORD, ENUM ->
          source.element(tree) instanceof TypeElement type
              && (Annotated.byGraded(type) || !catalog.classes().annotatedMethods(type).isEmpty());
      default -> false;
    };
  }

  /** A bean that holds a box need not mention one. */
  private boolean stores(Tree tree) {
    return (tree instanceof MethodInvocationTree || tree instanceof NewClassTree)
        && source.element(tree) instanceof ExecutableElement method
        && catalog.stores(method);
  }

  private boolean isAnnotated(Tree call, Budgets budgets) {
    return source.element(call) instanceof ExecutableElement method
        && (catalog.isSpokenOf(method)
            || (call instanceof MemberReferenceTree && namesOurs(method, budgets)));
  }

  private boolean implementsOurs(Tree function, Budgets budgets) {
    ExecutableElement method = catalog.hierarchy().function(source.type(function));
    return method != null && (Annotated.byGraded(method) || namesOurs(method, budgets));
  }

  private static boolean namesOurs(ExecutableElement method, Budgets budgets) {
    return budgets.concern(method.getReturnType())
        || JavaTypes.typesOf(method.getParameters()).stream().anyMatch(budgets::concern);
  }
}
