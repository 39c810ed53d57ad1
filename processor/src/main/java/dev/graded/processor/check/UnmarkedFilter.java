package dev.graded.processor.check;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import dev.graded.processor.check.contract.Budgets;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.JavaTypes;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.check.lower.Source;
import dev.graded.processor.check.lower.Syntax;
import dev.graded.processor.check.proof.Assumptions;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/**
 * Tells whether a strict member does anything that matters with a resource that has no annotation.
 * Most only read or write one that they were given. Unless a member gets a new one, ends one, or
 * does more than call a field that its class may own, nothing in it can leak or be used too late.
 */
final class UnmarkedFilter {
  private final Source source;
  private final Catalog catalog;
  private final Budgets budgets;
  private final Predicate<Element> mayBeOwned;

  /** The receivers that are only looked at. A call is met before its receiver, and adds it. */
  private final Set<Tree> looked = new HashSet<>();

  UnmarkedFilter(Source source, Catalog catalog, Predicate<Element> mayBeOwned) {
    this.source = source;
    this.catalog = catalog;
    this.budgets = catalog.budgets(true);
    this.mayBeOwned = mayBeOwned;
  }

  boolean matters(Tree tree) {
    return switch (tree.getKind()) {
      case IDENTIFIER, MEMBER_SELECT, VARIABLE ->
          isTracked(tree)
              && !looked.contains(tree)
              && source.element(tree) instanceof VariableElement field
              && mayBeOwned.test(field);
      case METHOD_INVOCATION -> call((MethodInvocationTree) tree);
      case NEW_CLASS, NEW_ARRAY -> isTracked(tree);
      case TRY -> !((TryTree) tree).getResources().isEmpty();
      case MEMBER_REFERENCE ->
          source.element(tree) instanceof ExecutableElement method && reference(method);
      default -> false;
    };
  }

  private boolean reference(ExecutableElement method) {
    return budgets.concern(JavaTypes.owner(method).asType())
        || budgets.concern(method.getReturnType());
  }

  private boolean call(MethodInvocationTree call) {
    Tree receiver = Syntax.qualifier(call);
    boolean gives = budgets.concern(source.type(call));
    boolean receives = receiver != null && !Syntax.isSelf(receiver) && isTracked(receiver);
    boolean passes = false;
    for (Tree argument : call.getArguments()) {
      passes |= isTracked(argument);
    }
    if (!(gives || receives || passes)
        || !(source.element(call) instanceof ExecutableElement method)) {
      return false;
    }
    Contract contract = catalog.contract(method);
    if (receives
        && contract.receiver() == null
        && !catalog.classes().isContainer(source.type(requireNonNull(receiver)))) {
      looked.add(receiver);
    }
    return (gives && (isTracked(call) ? contract.field() == null : contract.result() == Word.NEW))
        || (receives && contract.consumes())
        || (passes && contract.parameters().stream().anyMatch(UnmarkedFilter::mayEnd));
  }

  private static boolean mayEnd(Contract.Parameter parameter) {
    return parameter.declared() == Contract.Declared.ANY_CLOSEABLE
        || parameter.effect() == Word.TAKES;
  }

  private boolean isTracked(Tree tree) {
    return budgets.of(source.type(tree), Assumptions.NONE) != null;
  }
}
