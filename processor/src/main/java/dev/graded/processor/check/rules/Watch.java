package dev.graded.processor.check.rules;

import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Place;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.check.flow.Local;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Site;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Has the solver observe what a caller would see of a strict member: its receiver and its arguments
 * when it ends, and its results.
 */
final class Watch extends Rule implements CallRule {

  /** What stands in for a resource of unknown type. */
  static final Budget ANY_RESOURCE =
      Budget.of(
          Budget.Kind.RESOURCE, Budget.ONCE, "", Budget.Trait.UNMARKED, Budget.Trait.RECLOSES);

  private static final Budget RUNS = Budget.of(Budget.Kind.COUNTED, Budget.ANY, "");

  /** The variables in which the arguments are made, with their positions. */
  private final Map<Variable, Integer> origins = new LinkedHashMap<>();

  /** The names under which the caller keeps them. */
  private final List<Variable> kept = new ArrayList<>();

  private @Nullable Element function;
  private @Nullable Operand runs;
  private boolean returnsAField;

  Watch(Steps emit) {
    super(emit);
  }

  Watched watched() {
    return new Watched(origins, runs == null ? null : runs.variable(), returnsAField);
  }

  void enter() {
    Member member = context.member();
    if (context.isAudit()
        && !member.isStatic()
        && !member.constructs()
        && catalog.classes().isCloseable(member.owner().asType())) {
      Operand self = outside("this", ANY_RESOURCE, member.owner().asType(), member.flow().at());
      origins.put(self.variable(), Watched.RECEIVER);
      context.defineThis(self);
    }
  }

  private Operand outside(String name, @Nullable Budget budget, TypeMirror type, Site at) {
    // No guess may take it for a value that was made for one call.
    Operand operand =
        emit.declare(
            new Variable.Declaration(
                name,
                budget == null ? Variable.Kind.TEMPORARY : Variable.Kind.BINDING,
                budget,
                Ownership.SHARED,
                at,
                budget != null,
                "",
                null),
            type,
            0);
    kept.add(operand.variable());
    if (budget != null) {
      emit.assign(operand, true, List.of(), at);
    }
    return operand;
  }

  void parameter(Op.Parameter op, @Nullable Operand parameter) {
    // A second name would keep what the member owes from ever being lost.
    if (parameter == null
        || !context.isStrict()
        || parameter.budget() == null
        || parameter.ownership() != Ownership.SHARED) {
      return;
    }
    Local local = op.local();
    emit.assign(
        outside(local.name(), null, parameter.type(), local.at()),
        false,
        List.of(parameter.as(Link.SAME)),
        local.at());
    origins.put(parameter.variable(), op.index());
    if (context.isAudit()
        && context.probe().argument() == op.index()
        && isFunction(parameter.type())
        && context.member().writes().stream()
            .noneMatch(write -> write.variable().equals(local.element()))) {
      function = local.element();
      runs = outside(local.name(), RUNS, parameter.type(), local.at());
      origins.put(runs.variable(), op.index());
    }
  }

  private boolean isFunction(TypeMirror type) {
    return catalog.types().asElement(type) instanceof TypeElement element
        && catalog.elements().isFunctionalInterface(element);
  }

  void secret(Operand secret, int position) {
    origins.put(secret.variable(), position);
  }

  /** A function that goes anywhere but into a call may run any number of times. */
  void read(Op.Read read) {
    Op consumer = read.result().consumer();
    if (read.variable().equals(function)
        && !(consumer instanceof Op.Call)
        && (consumer != null || !context.member().tested().contains(function))) {
      emit.handOn(Act.USE, runs, Budget.ANY, "", "", read.result().at());
    }
  }

  @Override
  public void before(Invocation call) {
    if (function == null) {
      return;
    }
    if (call.op.receiver() != null
        && function.equals(call.op.receiver().variable())
        && call.contract.receiver() != Word.IGNORES) {
      emit.handOn(
          Act.USE,
          runs,
          call.op.method().getModifiers().contains(Modifier.ABSTRACT) ? Budget.ONCE : Budget.ANY,
          "",
          "",
          call.at());
    }
    for (int i = 0; i < call.arguments.size(); i++) {
      Contract.Parameter parameter = call.contract.parameter(i);
      boolean checked = parameter.effect() == Word.RETURNS && call.op.result().consumer() == null;
      if (function.equals(call.op.arguments().get(i).variable()) && !checked) {
        Usage read =
            parameter.runs() == null && parameter.uses() == null
                ? Expectations.inferredRuns(context, call.op, i)
                : null;
        emit.handOn(
            Act.USE,
            runs,
            read != null
                ? read
                : parameter.runs() == Word.EITHER ? new Usage(0, 1) : parameter.times(),
            "",
            "",
            call.at());
      }
    }
  }

  void returnStatement(Temp value) {
    returnsAField |= Returns.isField(value);
  }

  void result(Temp value) {
    Operand result = context.operand(value);
    if (result != null && context.isStrict() && context.isOutermost()) {
      builder.emit(new Step.Observe(result.place(), Step.Moment.RESULT));
    }
  }

  void exit(Step.Way way) {
    Step.Moment moment =
        way == Step.Way.NORMAL
            ? Step.Moment.RETURN
            : way == Step.Way.DECLARED ? Step.Moment.DECLARED_THROW : Step.Moment.OTHER_THROW;
    for (Variable name : kept) {
      builder.emit(new Step.Observe(new Place(name, null), moment));
    }
  }
}
