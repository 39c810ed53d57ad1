package dev.graded.processor.check.rules;

import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Advice;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Repetition;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Site;
import java.util.List;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Writes the steps that act on operands. An operand that is null is not tracked, and needs none.
 */
final class Steps {
  /** What carries a debt from one value to another. No exception leaves it owed. */
  private static final Budget DEBT = Budget.of(Budget.Kind.BOX, Budget.ONCE, "owed");

  private final Context context;
  private final BodyBuilder builder;

  Steps(Context context) {
    this.context = context;
    this.builder = context.builder();
  }

  Context context() {
    return context;
  }

  void use(Act act, Temp value) {
    use(act, context.operand(value), value.at());
  }

  void use(Act act, @Nullable Operand operand, Site at) {
    if (operand != null) {
      builder.emit(new Step.Use(act, operand.place(), Budget.ONCE, builder.once(), "", null, at));
    }
  }

  void use(Act act, @Nullable Operand operand, Invocation call) {
    spend(act, operand, Budget.ONCE, null, call);
  }

  void spend(
      Act act, @Nullable Operand operand, Usage cost, @Nullable Advice advice, Invocation call) {
    if (operand != null) {
      builder.emit(
          new Step.Use(
              act,
              operand.place(),
              cost,
              builder.once(),
              call.contract.title(),
              advice,
              call.at()));
    }
  }

  /** Hands a value to something that uses it {@code times} times, for the reason {@code why}. */
  void handOn(Act act, @Nullable Operand operand, Usage times, String why, String by, Site at) {
    if (operand != null) {
      Repetition repetition =
          new Repetition(builder.functions(), times, why, builder.once().advice());
      builder.emit(new Step.Use(act, operand.place(), Budget.ONCE, repetition, by, null, at));
    }
  }

  void assume(@Nullable Operand operand, Step.State state) {
    if (operand != null) {
      builder.emit(new Step.Assume(operand.place(), state));
    }
  }

  void assign(@Nullable Operand target, boolean fresh, List<Step.Source> sources, Site at) {
    if (target != null) {
      boolean makes = fresh && target.variable().whole() != null;
      builder.emit(new Step.Assign(target.variable(), makes, sources, at));
    }
  }

  void fill(Operand container, @Nullable Operand item) {
    if (item != null) {
      builder.emit(new Step.Fill(container.place(), item.place()));
    }
  }

  /** A temporary with no value yet, which ends with the given scope. */
  Operand declare(Variable.Declaration declaration, TypeMirror type, int scope) {
    TypeMirror tracked = context.budgets().trackedBound(type, context.assumed());
    return Operand.of(
        builder.declare(declaration, scope), declaration.budget() == null ? type : tracked);
  }

  Operand declare(
      String name, TypeMirror type, @Nullable Budget budget, Ownership ownership, Site at) {
    return declare(
        new Variable.Declaration(name, Variable.Kind.TEMPORARY, budget, ownership, at),
        type,
        builder.scope());
  }

  /** A temporary with a value of its own, if the type is tracked. */
  @Nullable Operand temporary(String name, TypeMirror type, Ownership ownership, Site at) {
    Budget budget =
        ownership.isBorrowed()
            ? context.budgets().borrowed(type, null, context.assumed())
            : context.budget(type);
    if (budget == null) {
      return null;
    }
    Operand made = declare(name, type, budget, lenient(ownership, budget), at);
    assign(made, true, List.of(), at);
    return made;
  }

  /**
   * Who answers for a value that came from elsewhere: for an unmarked resource, not this method.
   */
  static Ownership lenient(Ownership ownership, Budget budget) {
    if (ownership != Ownership.KEPT
        && ownership != Ownership.VISITED
        && ownership != Ownership.ITEM) {
      return ownership;
    }
    if (budget.is(Budget.Trait.UNMARKED)) {
      return Ownership.SHARED;
    }
    return budget.is(Budget.Trait.CONTAINER) ? Ownership.VISITED : ownership;
  }

  /** A result of a tracked type that is no real value, so that nothing can go wrong with it. */
  @Nullable Operand nothing(Temp result) {
    Budget budget = context.budget(result.type());
    return budget == null
        ? null
        : declare("this value", result.type(), budget, Ownership.SHARED, result.at());
  }

  /** A temporary that names what the sources do, and has no value of its own. */
  Operand naming(TypeMirror type, List<Step.Source> sources, Site at) {
    Operand name = declare("this value", type, null, Ownership.OWNED, at);
    assign(name, false, sources, at);
    return new Operand(name.variable(), null, type, context.budget(type));
  }

  /** Remembers whether any of the items is owed, for {@link #inherit}. Comes before their moves. */
  Operand debtOf(List<? extends @Nullable Operand> items, Temp holder) {
    Site at = holder.at();
    Operand debt = declare("this value", holder.type(), DEBT, Ownership.OWNED, at);
    assign(debt, true, List.of(), at);
    use(Act.WAIVE, debt, at);
    for (Operand item : items) {
      fill(debt, item);
    }
    return debt;
  }

  /** Makes a new holder owe its uses only if its items did. */
  void inherit(@Nullable Operand holder, Operand debt, Site at) {
    if (holder != null) {
      assume(holder, Step.State.CLOSED);
      fill(holder, debt);
    }
    use(Act.WAIVE, debt, at);
  }
}
