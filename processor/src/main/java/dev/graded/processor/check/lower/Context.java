package dev.graded.processor.check.lower;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.contract.Annotated;
import dev.graded.processor.check.contract.Budgets;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Objections;
import dev.graded.processor.check.proof.Assumptions;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What holds at the point of a member that is being lowered. */
final class Context {
  private final Source source;
  private final Catalog catalog;
  private final boolean secrets;
  private final List<Lowered.Objection> objections = new ArrayList<>();
  private boolean strict;
  private Assumptions assumed = Assumptions.NONE;
  private Element self;
  private boolean inCloser;

  Context(Source source, Catalog catalog, TypeElement self, boolean strict, boolean secrets) {
    this.source = source;
    this.catalog = catalog;
    this.self = self;
    this.strict = strict;
    this.secrets = secrets;
  }

  boolean isStrict() {
    return strict;
  }

  /** Whether a secret may be revealed here, so that plain values must be followed too. */
  boolean followsSecrets() {
    return secrets && strict;
  }

  Assumptions assumed() {
    return assumed;
  }

  /** Whether the innermost method ends its object. */
  boolean isInCloser() {
    return inCloser;
  }

  /** The innermost class. */
  Element self() {
    return self;
  }

  /** Lowers the code inside a class or method, under its annotations. */
  void inside(Element declaration, Runnable code) {
    boolean wasStrict = strict;
    Assumptions outerAssumptions = assumed;
    Element outerClass = self;
    boolean wasInCloser = inCloser;
    strict |= Annotated.strict(declaration);
    if (declaration instanceof ExecutableElement method) {
      assumed = assumed.and(catalog.contract(method).requirements());
      inCloser = catalog.contract(method).consumes();
    } else {
      self = declaration;
    }
    code.run();
    strict = wasStrict;
    assumed = outerAssumptions;
    self = outerClass;
    inCloser = wasInCloser;
  }

  @Nullable Element element(Tree tree) {
    return source.element(tree);
  }

  TypeMirror type(Tree tree) {
    return source.type(tree);
  }

  Source source() {
    return source;
  }

  Catalog catalog() {
    return catalog;
  }

  Budgets budgets() {
    return catalog.budgets(strict);
  }

  @Nullable Budget budget(TypeMirror type) {
    return budgets().of(type, assumed);
  }

  /** Whether values of the type are tracked outside strict code too. */
  boolean isAlwaysTracked(TypeMirror type) {
    return catalog.budgets(false).of(type, assumed) != null;
  }

  /** The contract of the method that an expression calls; null for any other expression. */
  @Nullable Contract callee(Tree expression) {
    return Syntax.bare(expression) instanceof MethodInvocationTree call
            && source.element(call.getMethodSelect()) instanceof ExecutableElement method
        ? catalog.contract(method)
        : null;
  }

  Objections at(Tree tree) {
    return (misuse, arguments) ->
        objections.add(new Lowered.Objection(tree, misuse, List.of(arguments)));
  }

  List<Lowered.Objection> objections() {
    return objections;
  }
}
