package dev.graded.processor.check.rules;

import static java.util.Objects.requireNonNull;

import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Route;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Annotated;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.OverrideRules;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.check.flow.Flow;
import dev.graded.processor.check.flow.Local;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.message.Misuse;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Declares parameters, which also answer to the contract of the method that they implement. */
final class Parameters extends Rule {
  private final Locals locals;
  private final Secrets secrets;
  private final Expectations expectations;
  private final Watch watch;

  Parameters(Steps emit, Locals locals, Secrets secrets, Expectations expectations, Watch watch) {
    super(emit);
    this.locals = locals;
    this.secrets = secrets;
    this.expectations = expectations;
    this.watch = watch;
  }

  void declare(Op.Parameter op) {
    Expectations.Running function = expectations.running().element();
    ExecutableElement method = function.flow().method();
    Contract contract = method == null ? null : catalog.contract(method);
    Local local = op.local();
    if (contract != null && function.flow().kind() == Flow.Kind.LAMBDA) {
      checkLambda(op, contract, function.expected());
    }
    Contract.Parameter promised = contract == null ? null : contract.parameter(op.index());
    Usage mark =
        promised != null && promised.uses() != null
            ? promised.uses()
            : Annotated.uses(local.element());
    Ownership ownership =
        Annotated.borrowed(local.element())
            ? Ownership.BORROWED
            : ownership(promised, function.expected());
    Operand parameter = locals.declare(local, Variable.Kind.PARAMETER, mark, ownership, "", false);
    if (parameter != null && mark == null && !ownership.isBorrowed()) {
      parameter = otherwise(op, parameter, promised);
    }
    receive(parameter, function.expected(), local.at());
    if (context.isOutermost()) {
      watch.parameter(op, parameter);
      if (parameter != null && context.probe().secrets()) {
        Operand secret = secrets.secret(local.name(), "", parameter.type(), local.at(), true);
        watch.secret(secret, op.index());
        secrets.carry(parameter, parameter.type(), secret, Route.Turn.SAME, local.at());
      }
    }
  }

  void declare(Op.Argument op) {
    Expectations.Running function = expectations.running().element();
    Contract.Parameter promised =
        catalog.contract(requireNonNull(function.flow().method())).parameter(op.index());
    Temp value = op.result();
    Ownership given = ownership(promised, function.expected());
    Budget budget = locals.budget(value.type(), promised.uses(), given);
    Ownership ownership = Locals.ownership(Variable.Kind.PARAMETER, budget, promised.uses(), given);
    Operand argument =
        emit.declare(
            new Variable.Declaration(
                "the argument of " + op.callee(),
                Variable.Kind.PARAMETER,
                budget,
                ownership,
                value.at()),
            value.type(),
            builder.scope());
    receive(argument, function.expected(), value.at());
    context.define(value, argument);
  }

  /**
   * The parameter, or one in its place that is owed by its contract, or is taken for a resource.
   */
  private Operand otherwise(
      Op.Parameter op, Operand parameter, Contract.@Nullable Parameter promised) {
    Budget budget = parameter.budget();
    if (promised != null
        && promised.duty() != Contract.Duty.NONE
        && budget != null
        && budget.is(Budget.Trait.UNMARKED)) {
      return locals.declareAs(
          op.local(),
          budget,
          promised.duty() == Contract.Duty.ALWAYS ? Ownership.OWNED : Ownership.WRAPPED);
    }
    return budget == null
            && context.isOutermost()
            && context.probe().argument() == op.index()
            && parameter.type().getKind() != TypeKind.ARRAY
        ? locals.declareAs(op.local(), Watch.ANY_RESOURCE, Ownership.SHARED)
        : parameter;
  }

  private void receive(@Nullable Operand parameter, Expectation expected, Site at) {
    if (parameter != null) {
      if (parameter.budget() != null) {
        emit.assign(parameter, true, List.of(), at);
      }
      secrets.carry(parameter, parameter.type(), expected.secret(), at);
    }
  }

  private static Ownership ownership(Contract.@Nullable Parameter promised, Expectation expected) {
    if (promised == null || expected.arguments().isBorrowed()) {
      return expected.arguments();
    }
    if (promised.onlyLooks()) {
      return promised.effect() == Word.BORROWS ? Ownership.BORROWED : Ownership.VISITED;
    }
    return promised.effect() == Word.WRAPS && promised.chosen()
        ? Ownership.WRAPPED
        : expected.arguments();
  }

  /**
   * Holds a lambda to the rules for overrides. Where only a type argument makes a parameter
   * tracked, the function may be meant for values that stay where they are, unless its caller is
   * known.
   */
  private void checkLambda(Op.Parameter op, Contract contract, Expectation expected) {
    Element element = op.local().element();
    List<? extends VariableElement> declared = contract.method().getParameters();
    if (op.index() >= declared.size() || !Annotated.byGraded(element)) {
      return;
    }
    OverrideRules rules = new OverrideRules(catalog);
    Contract.Parameter promised = contract.parameter(op.index());
    if (!promised.onlyLooks()
        && (expected.handsOver()
            || (context.isStrict() && expected.arguments() == Ownership.OWNED)
            || promised.uses() != null
            || rules.isOwed(declared.get(op.index()).asType()))) {
      rules
          .breach(element, promised)
          .ifPresent(
              why ->
                  context
                      .at(op.local().at())
                      .add(Misuse.OVERRIDE_WEAKENS, "this lambda", contract.title(), why));
    }
  }
}
