package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.contract.Terms;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/** A getter or an accessor is no call, but a read of its field. */
final class Getters extends Rule {
  private final Edges edges;
  private final HolderParts parts;
  private final Values values;
  private final RequirementChecks requirements;

  Getters(
      Steps emit, Edges edges, HolderParts parts, Values values, RequirementChecks requirements) {
    super(emit);
    this.edges = edges;
    this.parts = parts;
    this.values = values;
    this.requirements = requirements;
  }

  /** Reads the field and tells so, if the call is one of those. */
  boolean read(Invocation call) {
    ExecutableElement method = call.op.method();
    Operand owner = call.receiver;
    Element field =
        call.terms.result() instanceof Terms.Getter getter
            ? getter.field()
            : !call.contract.consumes() && parts.isAccessor(owner, method) ? method : null;
    if (field == null) {
      return false;
    }
    requirements.check(call);
    // The accessor of a tracked record throws only if that is null, and then nothing is owed.
    if (owner == null || !owner.is(Budget.Kind.HOLDER) || !method.getThrownTypes().isEmpty()) {
      edges.unwind(call.op.unwind(), call.at());
    }
    values.field(call.op.result(), owner, field, call.op.onSelf());
    return true;
  }
}
