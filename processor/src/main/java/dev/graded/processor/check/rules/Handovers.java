package dev.graded.processor.check.rules;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Terms;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.check.flow.Op;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a call does with its receiver and its arguments. */
final class Handovers extends Rule implements CallRule {
  Handovers(Steps emit) {
    super(emit);
  }

  /**
   * What is only looked at comes last, as the method may look at it after it has ended the rest.
   */
  @Override
  public void before(Invocation call) {
    Act visit = visit(call);
    List<Act> onReceiver = visit != null ? List.of(visit) : call.terms.receiver().always();
    for (int pass = 0; pass < 2; pass++) {
      boolean ends = pass == 0;
      apply(call, call.receiver, onReceiver, call.terms.receiver(), ends);
      for (int i = 0; i < call.arguments.size(); i++) {
        Contract.Parameter parameter = call.contract.parameter(i);
        Terms.Handover handover = call.terms.arguments().get(i);
        if (ends && parameter.repeats()) {
          String title = call.contract.title();
          emit.handOn(
              Act.GIVE,
              call.arguments.get(i),
              parameter.times(),
              "as " + title + " takes it @Uses(" + parameter.times() + ")",
              title,
              call.at());
        }
        apply(call, call.arguments.get(i), handover.always(), handover, ends);
      }
    }
  }

  private void apply(
      Invocation call,
      @Nullable Operand operand,
      List<Act> acts,
      Terms.Handover handover,
      boolean ends) {
    for (int i = 0; operand != null && i < acts.size(); i++) {
      if (acts.get(i).ends() == ends) {
        emit.spend(acts.get(i), operand, Budget.ONCE, handover.advice(), call);
        if (ends) {
          call.ended.add(operand);
        }
      }
    }
  }

  /** What a function among the arguments does with the receiver's items, if any gets them. */
  private @Nullable Act visit(Invocation call) {
    Act visit = null;
    for (int i = 0;
        Containers.isOne(call.receiver)
            && call.op.kind() != Op.CallKind.REFERENCE
            && i < call.arguments.size();
        i++) {
      if (call.contract.parameter(i).effect() == Word.VISITS) {
        int depth = builder.functions().size() + 1;
        List<Step> steps = context.function(call.op.arguments().get(i));
        visit =
            steps == null
                ? Act.FORGET
                : Containers.effect(
                    steps,
                    each -> each.kind() == Variable.Kind.PARAMETER && each.functions() == depth);
      }
    }
    return visit;
  }

  @Override
  public void failed(Invocation call) {
    for (Operand each : call.ended) {
      emit.use(Act.DOUBT, each, call);
    }
    afterwards(call, true);
  }

  @Override
  public void returned(Invocation call) {
    afterwards(call, false);
    for (int i = 0; call.receiver != null && !call.op.onSelf() && i < call.arguments.size(); i++) {
      for (Link link : call.terms.arguments().get(i).fields().values()) {
        emit.assign(
            call.receiver,
            false,
            List.of(
                call.receiver.whole().as(Link.SAME),
                requireNonNull(call.arguments.get(i)).as(link)),
            call.at());
      }
    }
  }

  private void afterwards(Invocation call, boolean failed) {
    for (int i = -1; i < call.arguments.size(); i++) {
      Terms.Handover handover = i < 0 ? call.terms.receiver() : call.terms.arguments().get(i);
      List<Act> acts = failed ? handover.onThrow() : handover.onReturn();
      for (int j = 0; j < acts.size(); j++) {
        emit.use(acts.get(j), i < 0 ? call.receiver : call.arguments.get(i), call);
      }
    }
  }
}
