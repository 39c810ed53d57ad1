package dev.graded.processor.check.rules;

import static java.util.Objects.requireNonNull;

import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.DerivedCode;
import dev.graded.processor.check.contract.FieldEffects;
import dev.graded.processor.check.contract.Handling;
import dev.graded.processor.check.contract.Summaries;
import dev.graded.processor.check.contract.Summary;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Site;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** What a call on {@code this} does with the fields, by the summary of the method. */
final class SelfCalls extends Rule implements CallRule {
  private final Fields fields;

  SelfCalls(Steps emit, Fields fields) {
    super(emit);
    this.fields = fields;
  }

  /** What it ends, it may have ended even if it throws. */
  @Override
  public void before(Invocation call) {
    if (fields.all().isEmpty()) {
      return;
    }
    if (DerivedCode.isDrop(call.contract)
        && !call.arguments.isEmpty()
        && call.op.arguments().get(0).kind() == Temp.Kind.SELF) {
      fields.all().values().forEach(field -> emit.use(Act.WAIVE, field, call));
    }
    for (int i = 0; context.isAudit() && i < call.arguments.size(); i++) {
      if (call.op.arguments().get(i).kind() == Temp.Kind.SELF && mayClose(call, i)) {
        // A helper is to close this object, with all that it has.
        fields.endedByCalls.addAll(fields.all().keySet());
        fields.assumeClosed();
      }
    }
    Summary summary = summary(call);
    if (summary == null && call.op.onSelf() && call.contract.consumes() && context.isAudit()) {
      Operand base = base();
      emit.use(Act.CLOSE, base, call);
      Optional.ofNullable(base).ifPresent(call.ended::add);
    }
    if (summary != null && !call.contract.isConstructor()) {
      if (summary.isPending()) {
        fields.assumeClosed();
      }
      fields.all().forEach((field, operand) -> end(call, summary.fields(), field, operand));
    }
  }

  private boolean mayClose(Invocation call, int argument) {
    if (call.contract.isConstructor()
        || call.contract.parameter(argument).declared() != Contract.Declared.ANY_CLOSEABLE) {
      return false;
    }
    Summary summary = context.inferences().ofCall(call.op.method(), call.op.isDirect(), argument);
    Handling handling = summary == null ? Handling.UNKNOWN : summary.parameter(argument);
    return !handling.known() || Handling.pays(handling.onReturn());
  }

  private @Nullable Operand base() {
    Element base = context.code().fields().base();
    return base == null ? null : fields.get(base);
  }

  private void end(Invocation call, FieldEffects effects, Element field, Operand operand) {
    if (context.isAudit() && effects.ended().contains(field)) {
      fields.endedByCalls.add(field);
    }
    boolean closes = effects.closed().contains(field);
    if (context.member().constructs()
        && operand.is(Budget.Trait.UNMARKED)
        && effects.ended().contains(field)) {
      // A constructor that cleans up knows more of its helper's conditions than we do.
      emit.assume(operand, Step.State.CLOSED);
    } else if (closes && !effects.usable().contains(field) && !effects.assigned().contains(field)) {
      emit.use(Act.CLOSE, operand, call);
      call.ended.add(operand);
    } else if (effects.emptied().contains(field) && !effects.overwritten().containsKey(field)) {
      emit.assume(operand, Step.State.CLOSED);
      emit.use(Act.DOUBT, closes ? operand : null, call);
    } else if (closes
        && !effects.assigned().contains(field)
        && !operand.is(Budget.Trait.UNMARKED)) {
      String title = call.contract.title();
      emit.handOn(
          Act.CLOSE,
          operand,
          new Usage(0, 1),
          "as " + title + " has a path that does not",
          title,
          call.at());
    }
  }

  @Override
  public void returned(Invocation call) {
    if (!fields.all().isEmpty() && call.op.onSelf() && context.isOutermost()) {
      fields.called.add(call.op.method());
      Summary summary = summary(call);
      fields.all().forEach((field, operand) -> assign(call, summary, field, operand));
    }
    if (call.op.onSelf() && context.isAudit()) {
      link(call);
    }
  }

  /**
   * The fields come to stand for the arguments that are left in them, and the result for the fields
   * that it may be.
   */
  private void link(Invocation call) {
    for (int i = 0; i < call.arguments.size(); i++) {
      Operand argument = call.arguments.get(i);
      call.terms
          .arguments()
          .get(i)
          .fields()
          .forEach(
              (field, link) -> {
                Operand target =
                    context.isOutermost() && context.isOwnMethod(call.op.method())
                        ? fields.get(field)
                        : null;
                if (target == null) {
                  emit.use(Act.WAIVE, argument, call);
                } else {
                  fields.assigned.add(field);
                  emit.assign(
                      target,
                      false,
                      List.of(target.whole().as(Link.SAME), requireNonNull(argument).as(link)),
                      call.at());
                }
              });
    }
    Operand result = call.result;
    Summary summary = result == null || fields.all().isEmpty() ? null : summary(call);
    for (Element field : summary == null ? Set.<Element>of() : summary.fields().returned()) {
      Operand value = fields.get(field);
      if (result != null && value != null && result.isUnnamed()) {
        emit.assign(
            result,
            false,
            List.of(result.whole().as(Link.SAME), value.as(Link.PERHAPS)),
            call.at());
      }
    }
  }

  private void assign(Invocation call, @Nullable Summary summary, Element field, Operand operand) {
    if (summary != null && summary.fields().filled().contains(field)) {
      fields.refilled.add(field);
    }
    if (call.contract.isConstructor()) {
      construct(call, summary, field, operand);

    } else if (summary == null) {
      Set<Modifier> modifiers = field.getModifiers();
      if (!modifiers.contains(Modifier.PRIVATE) && !modifiers.contains(Modifier.FINAL)) {
        emit.use(Act.FORGET, operand, call);
      }
    } else if (summary.fields().assigned().contains(field)) {
      fields.assigned.add(field);
      Site loss = summary.fields().overwritten().get(field);
      emit.assume(loss == null ? operand : null, Step.State.CLOSED);
      emit.assign(
          operand,
          !summary.fields().emptied().contains(field),
          List.of(),
          loss == null ? call.at() : loss);
    }
    boolean fills =
        call.contract.isConstructor()
            ? fields.refilled.contains(field)
            : summary != null && summary.fields().filled().contains(field);
    emit.use(Act.OPEN, fills && context.isAudit() ? operand : null, call);
  }

  /** After {@code super(…)} the initializers run, which {@code this(…)} has done already. */
  private void construct(
      Invocation call, @Nullable Summary summary, Element field, Operand operand) {
    boolean delegates = call.contract.owner().equals(context.member().owner());
    if (field.equals(call.contract.owner())) {
      emit.assign(
          operand,
          false,
          call.result == null ? List.of() : List.of(call.result.as(Link.SAME)),
          call.at());
    } else if (summary != null && delegates) {
      emit.assign(
          operand,
          !summary.isPending() && !summary.fields().emptied().contains(field),
          List.of(),
          call.at());
    } else {
      boolean full = context.code().initialized().contains(field);
      if (full) {
        fields.refilled.add(field);
      }
      emit.assign(operand, fields.refilled.contains(field), List.of(), call.at());
    }
  }

  private @Nullable Summary summary(Invocation call) {
    if (call.op.onSelf() && context.isAudit() && context.isOwnMethod(call.op.method())) {
      return context
          .inferences()
          .ofCall(call.op.method(), call.op.isDirect(), Summaries.NO_ARGUMENT);
    }
    return call.op.onSelf() && call.contract.owner().equals(context.member().owner())
        ? context.code().of(call.op.method(), Summaries.NO_ARGUMENT)
        : null;
  }
}
