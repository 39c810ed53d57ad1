package dev.graded.processor.check.lower;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.graded.grade.Usage;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Flag;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Budgets;
import dev.graded.processor.check.contract.JavaTypes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The variable and the flag that each local name stands for. */
final class Locals {
  private static final String ONLY_LOOKS = "If this method only looks at it, mark it @Borrowed.";

  private final Context context;
  private final BodyBuilder builder;
  private final Emitter emit;
  private final Survey survey;
  private final Map<Element, Operand> operands = new HashMap<>();
  private final Map<Element, Flag> flags = new HashMap<>();

  Locals(Context context, BodyBuilder builder, Emitter emit, Survey survey) {
    this.context = context;
    this.builder = builder;
    this.emit = emit;
    this.survey = survey;
  }

  @Nullable Operand get(@Nullable Element variable) {
    return operands.get(variable);
  }

  /**
   * Declares a variable with no value yet. One of an untracked type may still come to name a
   * resource or a secret, but a number or a string rarely does, and gets none unless it is {@code
   * needed}.
   */
  @Nullable Operand declare(
      VariableTree tree,
      Variable.Kind kind,
      @Nullable Usage mark,
      Ownership ownership,
      String lender,
      int scope,
      boolean needed) {
    Element element = context.element(tree);
    if (element == null) {
      return null;
    }
    TypeMirror type = element.asType();
    Variable.Declaration declaration =
        describe(nameOf(tree), kind, type, mark, ownership, lender, tree);
    boolean plain = type.getKind().isPrimitive() || JavaTypes.is(type, JavaTypes.STRING);
    if (declaration.budget() == null && plain && !needed && !context.followsSecrets()) {
      operands.remove(element);
      return null;
    }
    Operand operand = emit.declare(declaration, type, scope);
    operands.put(element, operand);
    return operand;
  }

  /** Declares a variable as another name for a part of what {@code other} names. */
  Operand declareAlias(VariableTree tree, Variable.Kind kind, Operand other, int scope) {
    Variable variable =
        builder.declare(
            new Variable.Declaration(
                nameOf(tree), kind, null, other.ownership(), context.source().site(tree)),
            scope);
    Operand alias = new Operand(variable, other.part(), other.type(), other.budget());
    operands.put(requireNonNull(context.element(tree)), alias);
    emit.assign(alias, false, List.of(other.as(Link.SAME)), tree);
    return alias;
  }

  Variable.Declaration describe(
      String name,
      Variable.Kind kind,
      TypeMirror type,
      @Nullable Usage mark,
      Ownership given,
      String lender,
      Tree at) {
    Budgets budgets = context.budgets();
    Budget budget =
        given.isBorrowed()
            ? budgets.borrowed(type, mark, context.assumed())
            : budgets.of(type, mark, context.assumed());
    Ownership ownership = given;
    if (mark != null) {
      ownership = given.isBorrowed() || given == Ownership.WRAPPED ? given : Ownership.OWNED;
    } else if (budget != null) {
      boolean unasked = budget.is(Budget.Trait.UNMARKED) || budget.is(Budget.Trait.CONTAINER);
      ownership =
          unasked && kind == Variable.Kind.PARAMETER && given == Ownership.OWNED
              ? Ownership.SHARED
              : Emitter.lenient(given, budget);
    }
    boolean mayBorrow =
        kind == Variable.Kind.PARAMETER
            && at instanceof VariableTree
            && mark == null
            && budget != null
            && budget.kind() != Budget.Kind.BOX;
    return new Variable.Declaration(
        name,
        kind,
        budget,
        ownership,
        context.source().site(at),
        context.source().isSilenced(at),
        lender,
        mayBorrow ? ONLY_LOOKS : "");
  }

  private static String nameOf(VariableTree tree) {
    return tree.getName().isEmpty() ? "_" : tree.getName().toString();
  }

  boolean isReassigned(Element variable) {
    return survey.isReassigned(variable);
  }

  /** Declares the flag of a boolean, or of whether a reference is set. Its value is unknown. */
  void declareFlag(VariableTree tree) {
    Element element = context.element(tree);
    if (element != null
        && (element.asType().getKind() == TypeKind.BOOLEAN || survey.isTestedForNull(element))) {
      // A new flag is unknown anyway, except in a loop, which declares it again.
      flags.put(element, builder.flag(nameOf(tree)));
      setFlag(element, null);
    }
  }

  boolean hasFlag(@Nullable Element variable) {
    return flags.containsKey(variable);
  }

  void setFlag(@Nullable Element variable, @Nullable Boolean value) {
    Flag flag = flags.get(variable);
    if (flag != null) {
      builder.emit(new Step.SetFlag(flag, value));
    }
  }

  void testFlag(@Nullable Element variable, boolean value) {
    Flag flag = flags.get(variable);
    if (flag != null) {
      builder.emit(new Step.TestFlag(flag, value));
    }
  }
}
