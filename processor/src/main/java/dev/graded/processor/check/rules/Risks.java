package dev.graded.processor.check.rules;

import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Terms;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.types.JavaTypes;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Which calls the audit expects to throw, though they declare nothing. */
public final class Risks extends Rule {
  /** The calls after this one cannot come before a close. */
  private int lastEnd = -1;

  Risks(Steps emit) {
    super(emit);
    if (context.isAudit()) {
      for (Op.Call call : context.member().calls()) {
        lastEnd = mayEnd(call) ? call.result().index() : lastEnd;
      }
      lastEnd = context.member().managed().isEmpty() ? lastEnd : Integer.MAX_VALUE;
    }
  }

  private boolean mayEnd(Op.Call call) {
    Contract contract = catalog.contract(call.method());
    if (contract.consumes()
        || contract.receiver() == Word.SETTLES
        || context.inferences().mayLock(call.method())) {
      return true;
    }
    return (call.receiver() != null
            && isResource(call.receiver())
            && catalog.isCompiled(contract.owner()))
        || call.arguments().stream().anyMatch(this::isResource);
  }

  private boolean isResource(Temp value) {
    return catalog.budgets(true).concern(value.type());
  }

  boolean mayThrowAnything(Invocation call) {
    if (call.op.result().index() > lastEnd
        || call.contract.consumes()
        || call.contract.receiver() == Word.SETTLES
        || call.terms.arguments().stream().anyMatch(Terms.Handover::releases)) {
      return false;
    }
    Boolean read = context.inferences().mayThrow(call.op.method(), call.op.isDirect());
    return read != null ? read : isOpaque(catalog, call.op);
  }

  /**
   * For a method that cannot be read: whether it runs code of its caller's, or does real work in a
   * library.
   */
  public static boolean isOpaque(Catalog catalog, Op.Call call) {
    Contract contract = catalog.contract(call.method());
    if (call.method().getModifiers().contains(Modifier.ABSTRACT)
        && contract.owner() instanceof TypeElement owner
        && ((catalog.isCompiled(owner) && !isSpokenOf(contract))
            || JavaTypes.isAnnotated(owner, "java.lang.FunctionalInterface"))) {
      return true;
    }
    return !call.arguments().isEmpty()
        && !isSpokenOf(contract)
        && !contract.owner().toString().startsWith("java")
        && !catalog.isCompiled(contract.owner())
        && !(call.receiver() != null && catalog.budgets(true).concern(call.receiver().type()));
  }

  private static boolean isSpokenOf(Contract contract) {
    return contract.speaker() != Contract.Speaker.NOBODY
        || contract.parameters().stream().anyMatch(each -> each.effect() != null);
  }
}
