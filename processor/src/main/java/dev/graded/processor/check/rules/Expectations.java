package dev.graded.processor.check.rules;

import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Advice;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.contract.Annotated;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.DerivedCode;
import dev.graded.processor.check.contract.Summary;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.check.flow.Flow;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/**
 * Looks ahead to where a value goes, which decides how a function runs and whether a call is real.
 */
final class Expectations extends Rule {
  /** A function that the rules are inside, and the scope of its parameters. */
  record Running(Flow flow, Expectation expected, int scope) {}

  private static final Advice MARK_VARIABLE =
      () -> "If the function runs exactly once, mark its variable @Linear.";

  private final HolderParts parts;
  private final Secrets secrets;
  private final Deque<Running> running = new ArrayDeque<>();

  Expectations(Steps emit, HolderParts parts, Secrets secrets) {
    super(emit);
    this.parts = parts;
    this.secrets = secrets;
  }

  /** The functions around the current point, innermost first. */
  Deque<Running> running() {
    return running;
  }

  /** The value as it is last called, after the casts and choices that only pass it on. */
  private static Temp last(Temp first) {
    Temp value = first;
    while (true) {
      if (value.consumer() instanceof Op.Cast cast) {
        value = cast.result();
      } else if (value.consumer() instanceof Op.Merge merge) {
        value = merge.into();
      } else {
        return value;
      }
    }
  }

  /** Whether a mock only records the call. */
  boolean isRehearsal(Op.Call call) {
    return call.kind() == Op.CallKind.INVOCATION && (isOnMock(call) || isStubbed(call.result()));
  }

  private boolean isOnMock(Op.Call call) {
    return call.receiver() != null
        && call.receiver().source() instanceof Op.Call maker
        && catalog.contract(maker.method()).result() == Word.MOCK;
  }

  private boolean isStubbed(Temp first) {
    Temp value = last(first);
    while (value.consumer() instanceof Op.Call next
        && value.equals(next.receiver())
        && next.kind() == Op.CallKind.INVOCATION) {
      value = last(next.result());
    }
    Op consumer = value.consumer();
    if (consumer instanceof Op.Call call) {
      return !value.equals(call.receiver())
          && catalog.contract(call.method()).parameter(call.arguments().indexOf(value)).effect()
              == Word.STUBS;
    }
    boolean given =
        consumer instanceof Op.Return
            || consumer instanceof Op.Hold
            || (consumer instanceof Op.Mention mention && mention.role() == Op.Role.DROPPED);
    return given
        && running.element().expected.stubbed()
        && running.element().flow.kind() == Flow.Kind.LAMBDA;
  }

  Expectation of(Temp function) {
    if (isStubbed(function)) {
      return Expectation.STUBBED;
    }
    Temp value = last(function);
    Op consumer = value.consumer();
    if (consumer instanceof Op.Call call && !value.equals(call.receiver()) && !isRehearsal(call)) {
      return ofArgument(call, call.arguments().indexOf(value));
    }
    Element variable =
        consumer instanceof Op.Declare declare
            ? declare.local().element()
            : consumer instanceof Op.Write write ? write.variable() : null;
    if (variable == null || variable.getKind() == ElementKind.FIELD) {
      return Expectation.PLAIN;
    }
    return Expectation.running(
        Objects.requireNonNullElse(Annotated.uses(variable), Budget.ANY), MARK_VARIABLE);
  }

  private Expectation ofArgument(Op.Call call, int index) {
    Contract contract = context.contract(call);
    Contract.Parameter parameter = contract.parameter(index);
    Operand receiver = context.operand(call.receiver());
    DerivedCode.Targets targets = catalog.derived().targets(contract, index);
    boolean borrowed =
        contract.isOfBox() ? parts.isLending(receiver) : targets != null && targets.borrowed();
    Ownership ownership = contract.sharesValues() ? Ownership.KEPT : Ownership.OWNED;
    if (borrowed) {
      ownership = Ownership.BORROWED;
    } else if (parameter.effect() == Word.VISITS
        && receiver != null
        && Containers.isOne(receiver)) {
      ownership = Containers.ofItems(receiver);
    } else if (parameter.effect() == Word.VISITS && !contract.sharesValues()) {
      ownership = Ownership.VISITED;
    }
    boolean said =
        parameter.runs() != null || parameter.uses() != null || parameter.effect() == Word.VISITS;
    Usage read = said ? null : inferredRuns(context, call, index);
    return new Expectation(
        read != null
            ? read
            : parameter.runs() == Word.EITHER && !areAlternatives(call)
                ? new Usage(0, 1)
                : parameter.times(),
        ownership,
        !borrowed && (contract.isOfBox() || targets != null || DerivedCode.isDrop(contract)),
        borrowed ? Act.LOOK : parameter.secrecy() == Word.SHOWS ? Act.SHOW : Act.RETURN,
        contract.isOfBox() ? secrets.contents(call) : contract.sharesValues() ? receiver : null,
        false,
        said || read != null ? null : catalog.overrules().runs(contract, index));
  }

  /** How often the audit has read that a method runs an argument, if that is at most once. */
  static @Nullable Usage inferredRuns(Context context, Op.Call call, int index) {
    Summary summary =
        context.isAudit()
            ? context.inferences().ofCall(call.method(), call.isDirect(), index)
            : null;
    return summary == null ? null : summary.parameter(index).runs();
  }

  /** Whether evaluating the arguments does nothing but make functions, of which one will run. */
  boolean areAlternatives(Op.Call call) {
    Contract contract = catalog.contract(call.method());
    for (int i = 0; i < call.arguments().size(); i++) {
      if (contract.parameter(i).runs() != Word.EITHER
          || !(call.arguments().get(i).source() instanceof Op.Closure closure && closure.plain())) {
        return false;
      }
    }
    return !call.arguments().isEmpty() && !isRehearsal(call);
  }
}
