package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Conventions;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.check.flow.Flow;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;

/** What becomes of the result of a method or lambda. */
final class Returns extends Rule {
  private final Values values;
  private final Secrets secrets;
  private final Expectations expectations;
  private final Watch watch;

  Returns(Steps emit, Values values, Secrets secrets, Expectations expectations, Watch watch) {
    super(emit);
    this.values = values;
    this.secrets = secrets;
    this.expectations = expectations;
    this.watch = watch;
  }

  /**
   * A result counts as given at once, unless a finally block may jump away with it. The audit also
   * sees one that throws.
   */
  void hold(Op.Hold hold) {
    watch.returnStatement(hold.value());
    if ((hold.pending().mayBeOverruled() || context.isAudit()) && act(hold.value()) == Act.RETURN) {
      values.merge(hold.pending(), hold.value());
    } else {
      give(hold.value());
    }
  }

  void give(Temp value) {
    Operand result = context.operand(value);
    watch.returnStatement(value);
    watch.result(value);
    if (result == null
        || (result.is(Budget.Kind.UNSEEN)
            && expectations.running().element().flow().kind() == Flow.Kind.REFERENCE)) {
      return;
    }
    if (expectations.running().element().expected().result() == Act.SHOW) {
      secrets.show(result, "the method that gets this function", value.at());
    }
    if (context.isAudit()
        && Lifetimes.isLazy(catalog, value.type())
        && !result.is(Budget.Kind.BOX)) {
      emit.use(Act.LOOK, value);
    }
    emit.use(act(value), value);
  }

  private Act act(Temp value) {
    Expectations.Running function = expectations.running().element();
    ExecutableElement method = function.flow().method();
    Contract contract = method == null ? null : catalog.contract(method);
    if (contract != null && contract.result() == Word.LENT) {
      return Act.LOOK;
    }
    if (contract == null || function.flow().kind() != Flow.Kind.METHOD) {
      return function.expected().result() == Act.SHOW ? Act.RETURN : function.expected().result();
    }
    boolean getter =
        contract.field() != null
            || (context.isStrict() && Conventions.lendsResult(contract.name()));
    return getter && isField(value) ? Act.IGNORE : Act.RETURN;
  }

  static boolean isField(Temp value) {
    return value.variable() != null && value.variable().getKind() == ElementKind.FIELD;
  }
}
