package dev.graded.processor.check.rules;

import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Advice;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.flow.Local;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.types.JavaTypes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The variable that each local name stands for. */
final class Locals extends Rule {
  private static final Advice ONLY_LOOKS =
      () -> "If this method only looks at it, mark it @Borrowed.";

  private final Flags flags;
  private final Map<Element, Operand> operands = new HashMap<>();
  private final Set<Element> reassigned = new HashSet<>();

  Locals(Steps emit, Flags flags) {
    super(emit);
    this.flags = flags;
    for (Op.Write write : context.member().writes()) {
      reassigned.add(write.variable());
    }
  }

  @Nullable Operand get(Element variable) {
    return operands.get(variable);
  }

  /**
   * Declares a variable with no value yet. One of an untracked type may still come to name a
   * resource or a secret, but a number or a string rarely does, and gets none unless it is {@code
   * needed}.
   */
  @Nullable Operand declare(
      Local local,
      Variable.Kind kind,
      @Nullable Usage mark,
      Ownership ownership,
      String lender,
      boolean needed) {
    TypeMirror type = local.element().asType();
    flags.declare(local);
    boolean plain =
        mark == null && (type.getKind().isPrimitive() || JavaTypes.is(type, JavaTypes.STRING));
    if (plain && !needed && !context.followsSecrets() && context.budget(type) == null) {
      operands.remove(local.element());
      return null;
    }
    Budget budget = budget(type, mark, ownership);
    boolean mayBorrow =
        kind == Variable.Kind.PARAMETER
            && mark == null
            && budget != null
            && budget.kind() != Budget.Kind.BOX
            && !budget.is(Budget.Trait.UNMARKED);
    Variable.Declaration declaration =
        new Variable.Declaration(
            local.name(),
            kind,
            budget,
            ownership(kind, budget, mark, ownership),
            local.at(),
            local.silenced(),
            lender,
            mayBorrow ? ONLY_LOOKS : null);
    Operand operand = emit.declare(declaration, type, local.scope());
    operands.put(local.element(), operand);
    return operand;
  }

  /** Declares a parameter again, with what its type does not say. */
  Operand declareAs(Local local, Budget budget, Ownership ownership) {
    Operand operand =
        emit.declare(
            new Variable.Declaration(
                local.name(),
                Variable.Kind.PARAMETER,
                budget,
                ownership,
                local.at(),
                local.silenced(),
                "",
                null),
            local.element().asType(),
            local.scope());
    operands.put(local.element(), operand);
    return operand;
  }

  /** Notes that a variable has an object that was made for it, and never another. */
  void markConstructed(Element variable) {
    operands.computeIfPresent(
        variable, (key, operand) -> isReassigned(variable) ? operand : operand.asConstructed());
  }

  /** Declares a variable as another name for a part of what {@code other} names. */
  void declareAlias(Local local, Variable.Kind kind, Operand other) {
    flags.declare(local);
    operands.put(
        local.element(),
        alias(
            new Variable.Declaration(local.name(), kind, null, other.ownership(), local.at()),
            other,
            local.scope()));
  }

  /** A new variable that names what {@code other} names now. */
  Operand alias(Variable.Declaration declaration, Operand other, int scope) {
    Operand alias =
        new Operand(
            builder.declare(declaration, scope), other.part(), other.type(), other.budget());
    emit.assign(alias, false, List.of(other.as(Link.SAME)), declaration.site());
    return alias;
  }

  @Nullable Budget budget(TypeMirror type, @Nullable Usage mark, Ownership given) {
    return given.isBorrowed()
        ? context.budgets().borrowed(type, mark, context.assumed())
        : context.budgets().of(type, mark, context.assumed());
  }

  /** Who answers for the values of a variable, given who would for a marked resource. */
  static Ownership ownership(
      Variable.Kind kind, @Nullable Budget budget, @Nullable Usage mark, Ownership given) {
    if (mark != null) {
      return given.isBorrowed() || given == Ownership.WRAPPED ? given : Ownership.OWNED;
    }
    if (budget == null) {
      return given;
    }
    boolean unasked = budget.is(Budget.Trait.UNMARKED) || budget.is(Budget.Trait.CONTAINER);
    return unasked && kind == Variable.Kind.PARAMETER && given == Ownership.OWNED
        ? Ownership.SHARED
        : Steps.lenient(given, budget);
  }

  /** Whether an assignment gives the variable a value, beside its declaration. */
  boolean isReassigned(Element variable) {
    return reassigned.contains(variable);
  }
}
