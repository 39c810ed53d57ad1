package dev.graded.processor.check.rules;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Terms;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What stands for the result of a call. */
final class CallResults extends Rule implements CallRule {
  private final HolderParts parts;

  CallResults(Steps emit, HolderParts parts) {
    super(emit);
    this.parts = parts;
  }

  @Override
  public void returned(Invocation call) {
    call.result = result(call);
  }

  private @Nullable Operand result(Invocation call) {
    Terms.Result result = call.terms.result();
    TypeMirror type = call.resultType();
    if (result instanceof Terms.Argument argument) {
      return call.arguments.get(argument.index());
    }
    if (context.budgets().concern(type)) {
      catalog.grades().validate(type, context.at(call.at()));
    }
    if (result instanceof Terms.Made made) {
      return call.contract.isOfBox()
              && parts.isLending(call.receiver)
              && !JavaTypes.is(type, JavaTypes.BOX)
          ? emit.temporary(name(call.contract), type, Ownership.BORROWED, call.at())
          : made(call, made);
    }
    return switch ((Terms.Plain) result) {
      case RECEIVER -> call.receiver;
      case ITEM -> parts.item(requireNonNull(call.receiver), call.contract.name(), call.at());
      case FREE -> emit.nothing(call.op.result());
      case LENT -> emit.temporary(name(call.contract), type, Ownership.LENT, call.at());
    };
  }

  private @Nullable Operand made(Invocation call, Terms.Made made) {
    List<Step.Source> linked = new ArrayList<>(0);
    boolean makes = call.contract.isConstructor() || JavaTypes.isStatic(call.op.method());
    for (int i = 0; i < call.arguments.size(); i++) {
      Terms.Handover handover = call.terms.arguments().get(i);
      Operand argument = call.arguments.get(i);
      if (handover.link() != Link.SHARES
          || (makes && !requireNonNull(argument).ownership().isBorrowed())) {
        link(argument, handover, linked);
      }
    }
    link(call.receiver, call.terms.receiver(), linked);
    if (made.budget() == null && linked.isEmpty()) {
      return null;
    }
    Variable.Declaration declaration =
        new Variable.Declaration(
            name(call.contract),
            Variable.Kind.TEMPORARY,
            made.budget(),
            ownership(call, made),
            call.at(),
            call.op.onSelf()
                && call.contract.isConstructor()
                && !JavaTypes.inJdk(call.contract.owner()),
            "",
            made.advice());
    Operand result = emit.declare(declaration, call.resultType(), builder.scope());
    emit.assign(result, true, linked, call.at());
    return call.contract.isConstructor() ? result.asConstructed() : result;
  }

  private Ownership ownership(Invocation call, Terms.Made made) {
    boolean slight =
        context.isAudit()
            && (made.ownership() == Ownership.UNCLEAR
                || (made.ownership() == Ownership.OWNED && mayBeAViewOfThis(call, made)));
    // Nothing at all is known of the items of a container that may be someone else's.
    boolean items = made.budget() != null && made.budget().is(Budget.Trait.CONTAINER);
    return !slight ? made.ownership() : items ? Ownership.SHARED : Ownership.SLIGHT;
  }

  /** Whether a library's object, of which nothing is known, is made from {@code this}. */
  private boolean mayBeAViewOfThis(Invocation call, Terms.Made made) {
    Element owner = call.contract.owner();
    return call.op.kind() == Op.CallKind.NEW
        && !catalog.isCompiled(owner)
        && !JavaTypes.inJdk(owner)
        && call.contract.result() == null
        && made.budget() != null
        && made.budget().is(Budget.Trait.UNMARKED)
        && call.op.arguments().stream().anyMatch(argument -> argument.kind() == Temp.Kind.SELF);
  }

  private void link(@Nullable Operand operand, Terms.Handover handover, List<Step.Source> linked) {
    if (operand != null && handover.link() != null) {
      // The audit warns where the resource is opened. Strict code's warnings may be suppressed
      // where they stand.
      Link link =
          handover.link() == Link.PERHAPS && context.isAudit() ? Link.MAY_ENCLOSE : handover.link();
      linked.add(new Step.Source(operand.place(), link, handover.loose()));
    }
  }

  private static String name(Contract contract) {
    return (contract.isConstructor() ? "the " : "the result of ") + contract.title();
  }
}
