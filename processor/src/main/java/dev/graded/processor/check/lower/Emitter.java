package dev.graded.processor.check.lower;

import com.sun.source.tree.Tree;
import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Repetition;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Contract;
import java.util.List;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Writes the steps that act on operands. An operand that is null is not tracked, and needs none.
 */
final class Emitter {
  /** What carries a debt from one value to another. No exception leaves it owed. */
  private static final Budget DEBT = Budget.of(Budget.Kind.BOX, Budget.ONCE, "owed");

  private final Context context;
  private final Source source;
  private final BodyBuilder builder;

  Emitter(Context context, BodyBuilder builder) {
    this.context = context;
    this.source = context.source();
    this.builder = builder;
  }

  void use(Act act, @Nullable Operand operand, Tree at) {
    emit(act, operand, Budget.ONCE, Budget.ONCE, "", "", at);
  }

  void use(Act act, @Nullable Operand operand, Invocation call) {
    spend(act, operand, Budget.ONCE, call);
  }

  void spend(Act act, @Nullable Operand operand, Usage cost, Invocation call) {
    Contract contract = call.contract();
    emit(act, operand, cost, Budget.ONCE, "", contract.title(), call.at());
  }

  /** Hands a value to something that uses it {@code times} times, for the reason {@code why}. */
  void handOn(Act act, @Nullable Operand operand, Usage times, String why, String by, Tree at) {
    emit(act, operand, Budget.ONCE, times, why, by, at);
  }

  private void emit(
      Act act, @Nullable Operand operand, Usage cost, Usage times, String why, String by, Tree at) {
    if (operand != null) {
      Repetition repetition = new Repetition(builder.functions(), times, why);
      builder.emit(new Step.Use(act, operand.place(), cost, repetition, by, source.site(at)));
    }
  }

  void assume(@Nullable Operand operand, Step.State state) {
    if (operand != null) {
      builder.emit(new Step.Assume(operand.place(), state));
    }
  }

  void assign(@Nullable Operand target, boolean fresh, List<Step.Source> sources, Tree at) {
    if (target != null) {
      boolean makes = fresh && target.variable().whole() != null;
      builder.emit(new Step.Assign(target.variable(), makes, sources, source.site(at)));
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
      String name, TypeMirror type, @Nullable Budget budget, Ownership ownership, Tree at) {
    return declare(
        new Variable.Declaration(name, Variable.Kind.TEMPORARY, budget, ownership, source.site(at)),
        type,
        builder.scope());
  }

  /** A temporary with a value of its own, if the type is tracked. */
  @Nullable Operand temporary(String name, TypeMirror type, Ownership ownership, Tree at) {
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

  /** A temporary that names what the sources do, and has no value of its own. */
  Operand naming(TypeMirror type, List<Step.Source> sources, Tree at) {
    Operand name = declare("this value", type, null, Ownership.OWNED, at);
    assign(name, false, sources, at);
    return new Operand(name.variable(), null, type, context.budget(type));
  }

  /** Remembers whether any of the items is owed, for {@link #inherit}. Comes before their moves. */
  Operand debtOf(List<? extends @Nullable Operand> items, Tree at) {
    Operand debt = declare("this value", context.type(at), DEBT, Ownership.OWNED, at);
    assign(debt, true, List.of(), at);
    use(Act.WAIVE, debt, at);
    for (Operand item : items) {
      fill(debt, item);
    }
    return debt;
  }

  /** Makes a new holder owe its uses only if its items did. */
  void inherit(@Nullable Operand holder, Operand debt, Tree at) {
    if (holder != null) {
      assume(holder, Step.State.CLOSED);
      fill(holder, debt);
    }
    use(Act.WAIVE, debt, at);
  }
}
