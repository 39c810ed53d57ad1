package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Question;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Block;
import java.util.List;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Asks for the terms of each call, and shows it to the rules about calls. */
final class Calls extends Rule {
  private final Edges edges;
  private final Expectations expectations;
  private final Getters getters;
  private final Risks risks;
  private final List<CallRule> rules;

  Calls(Steps emit, Edges edges, Expectations expectations, Getters getters, List<CallRule> rules) {
    super(emit);
    this.edges = edges;
    this.expectations = expectations;
    this.getters = getters;
    this.risks = new Risks(emit);
    this.rules = rules;
  }

  void call(Op.Call op) {
    if (expectations.isRehearsal(op)) {
      rehearse(op);
      return;
    }
    Invocation call = ask(op);
    if (getters.read(call)) {
      return;
    }
    for (int i = 0; i < rules.size(); i++) {
      rules.get(i).before(call);
    }
    boolean risky = risks.mayThrowAnything(call);
    boolean safe = context.isAudit() && EmptyThreats.isOne(op);
    if (!safe && (risky || edges.matters(op.unwind()))) {
      Block<Step> stay = builder.here();
      for (int i = 0; i < rules.size(); i++) {
        rules.get(i).failed(call);
      }
      edges.unwind(op.unwind(), op.at());
      if (risky) {
        edges.risk(op.unwind(), op.at());
      }
      builder.resume(stay);
    }
    for (int i = 0; i < rules.size(); i++) {
      rules.get(i).returned(call);
    }
    context.define(op.result(), call.result);
  }

  private Invocation ask(Op.Call op) {
    Contract contract = context.contract(op);
    Operand receiver = context.receiver(op);
    List<@Nullable Operand> arguments = context.operands(op.arguments());
    // To the audit, super(…) of a class that it cannot read makes an object of that class.
    boolean makesBase =
        context.isAudit()
            && contract.isConstructor()
            && op.onSelf()
            && context.isOutermost()
            && contract.owner().equals(context.code().fields().base());
    TypeMirror result = makesBase ? contract.owner().asType() : op.result().type();
    Question question =
        new Question(
            contract,
            context.isStrict(),
            context.assumed(),
            context.self(),
            context.code(),
            context.isAudit() && op.isDirect(),
            op.onSelf() && !makesBase,
            op.kind() == Op.CallKind.ANONYMOUS,
            op.receiver() == null ? context.self().asType() : op.receiver().type(),
            result,
            receiver,
            arguments);
    return new Invocation(op, contract, catalog.terms(question), result, receiver, arguments);
  }

  /** A call that a mock only records. It uses nothing, and nothing is owed for what it names. */
  private void rehearse(Op.Call op) {
    if (op.receiver() != null) {
      emit.use(Act.IGNORE, op.receiver());
    }
    for (Temp argument : op.arguments()) {
      emit.use(Act.WAIVE, argument);
    }
    edges.unwind(op.unwind(), null);
    context.define(op.result(), emit.nothing(op.result()));
  }

  void close(Op.Close close) {
    emit.use(Act.AUTO_CLOSE, close.resource());
    if (edges.matters(close.unwind())) {
      Block<Step> stay = builder.here();
      emit.use(Act.DOUBT, close.resource());
      edges.unwind(close.unwind(), close.resource().at());
      builder.resume(stay);
    }
  }
}
