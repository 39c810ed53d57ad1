package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Place;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.AccessPath;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Summaries;
import dev.graded.processor.check.contract.Summary;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.check.flow.Flow;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.types.JavaTypes;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * What a call {@code opens}, such as a lock or a transaction, is owed until another ends it. It is
 * known by the path that leads to it, as it mostly lies in a field.
 */
final class Locks extends Rule implements CallRule {
  final Map<Variable, AccessPath> acquired = new LinkedHashMap<>();
  final Set<AccessPath> released = new LinkedHashSet<>();

  private final Expectations expectations;
  private final IdentityHashMap<Flow, Map<AccessPath, Operand>> held = new IdentityHashMap<>();

  /** The locals that are another name for a path. */
  private final Map<Element, AccessPath> aliases = new HashMap<>();

  Locks(Steps emit, Expectations expectations) {
    super(emit);
    this.expectations = expectations;
  }

  void declare(Op.Declare declare) {
    Element local = declare.local().element();
    AccessPath path =
        context.isAudit() && declare.value() != null && !local.asType().getKind().isPrimitive()
            ? path(declare.value())
            : null;
    if (path != null) {
      aliases.put(local, path);
    }
  }

  /** Null stands for {@code this}. */
  private @Nullable AccessPath path(@Nullable Temp value) {
    if (value == null || value.kind() == Temp.Kind.SELF) {
      return AccessPath.SELF;
    }
    if (value.source() instanceof Op.Read read) {
      VariableElement variable = read.variable();
      if (variable.getKind() == ElementKind.FIELD && !JavaTypes.isStatic(variable)) {
        return then(path(read.owner()), List.of(variable));
      }
      int position =
          context.member().declared() instanceof ExecutableElement method
              ? method.getParameters().indexOf(variable)
              : -1;
      return aliases.getOrDefault(
          variable, new AccessPath(position >= 0 ? position : variable, List.of()));
    }
    if (value.source() instanceof Op.Call call
        && call.arguments().isEmpty()
        && call.kind() == Op.CallKind.INVOCATION) {
      Contract contract = catalog.contract(call.method());
      // Only a getter, or a library's method such as readLock, is trusted to give the same object
      // again.
      boolean same =
          contract.field() != null
              || (!catalog.isCompiled(contract.owner())
                  && !JavaTypes.isStatic(call.method())
                  && call.method().getReturnType().getKind() != TypeKind.TYPEVAR);
      return !same
          ? null
          : then(
              path(call.receiver()),
              List.of(contract.field() != null ? contract.field() : contract.name()));
    }
    return value.source() instanceof Op.Cast cast ? path(cast.value()) : null;
  }

  private static @Nullable AccessPath then(@Nullable AccessPath start, List<Object> steps) {
    return start == null ? null : start.then(steps);
  }

  /** A path of the callee, as the caller gets there. */
  private @Nullable AccessPath outside(AccessPath inner, Op.Call call) {
    if (inner.root() instanceof Integer position) {
      return position < call.arguments().size()
          ? then(path(call.arguments().get(position)), inner.steps())
          : null;
    }
    if (inner.root() instanceof Element) {
      return inner;
    }
    return call.method().getKind() == ElementKind.CONSTRUCTOR && !call.onSelf()
        ? null
        : then(path(call.receiver()), inner.steps());
  }

  private Set<AccessPath> paths(Op.Call call, boolean acquiring) {
    return paths(call.method(), call.isDirect(), acquiring);
  }

  private Set<AccessPath> paths(ExecutableElement method, boolean direct, boolean acquiring) {
    if (acquiring ? catalog.acquires(method) : catalog.releases(method)) {
      return Set.of(AccessPath.SELF);
    }
    Summary summary = summary(method, direct);
    return summary == null ? Set.of() : acquiring ? summary.acquires() : summary.releases();
  }

  private @Nullable Summary summary(ExecutableElement method, boolean direct) {
    return context.inferences().mayLock(method)
        ? context.inferences().ofCall(method, direct, Summaries.NO_ARGUMENT)
        : null;
  }

  private Map<AccessPath, Operand> held() {
    return held.computeIfAbsent(
        expectations.running().element().flow(), key -> new LinkedHashMap<>());
  }

  /** A release that throws has done what it could. */
  @Override
  public void before(Invocation call) {
    for (AccessPath inner : paths(call.op, false)) {
      AccessPath path = outside(inner, call.op);
      Operand lock = held().get(path);
      if (lock != null) {
        emit.use(Act.CLOSE, lock, call);
      } else if (path != null && path.isShared() && released.size() < Summary.MOST_LOCKS) {
        released.add(path);
      }
      // A function may be what lets go of a lock that the method around it has taken.
      if (lock == null && !context.isOutermost()) {
        held.values().forEach(outer -> emit.use(Act.WAIVE, outer.get(path), call));
      }
    }
  }

  @Override
  public void returned(Invocation call) {
    if (call.contract.receiver() == Word.OPENS
        && call.receiver != null
        && call.receiver.is(Budget.Trait.LISTED)) {
      // Its references are counted, which is beyond us.
      emit.assume(call.receiver, Step.State.ABSENT);
    } else if (givesAGuard(call)) {
      boolean owed =
          call.result != null
              && (call.result.ownership().isOwned() || call.result.ownership().isUnclear());
      if (!owed && !releasedByClose(call.resultType()).isEmpty()) {
        call.result =
            emit.temporary(
                "the result of " + call.contract.title(),
                call.resultType(),
                Ownership.OWNED,
                call.at());
      }
    } else if (call.resultType().getKind() != TypeKind.BOOLEAN) {
      acquire(call.op);
    }
  }

  /**
   * Whether the call acquires, and its caller takes something closeable. That is then what is owed.
   */
  private boolean givesAGuard(Invocation call) {
    Op.Call op = call.op;
    Summary summary = summary(op.method(), op.isDirect());
    // An override that passes on the guard of the method above it has nothing left to acquire.
    boolean acquires =
        catalog.acquires(op.method())
            || (summary != null
                && (!summary.acquires().isEmpty() || summary.gives().contains(Summary.Gives.NEW)));
    return acquires
        && catalog.classes().isCloseable(call.resultType())
        && (op.kind() != Op.CallKind.INVOCATION || op.result().consumer() != null);
  }

  private Set<AccessPath> releasedByClose(TypeMirror type) {
    ExecutableElement close = catalog.hierarchy().closeOf(type);
    return close == null ? Set.of() : paths(close, false, false);
  }

  /** Try-with-resources may close a lock that was taken before it. */
  void close(Op.Close close) {
    AccessPath resource = held.isEmpty() ? null : path(close.resource());
    for (AccessPath inner :
        resource == null ? Set.<AccessPath>of() : releasedByClose(close.resource().type())) {
      emit.use(Act.CLOSE, held().get(then(resource, inner.steps())), close.resource().at());
    }
  }

  /** A call that gives a boolean has acquired where that is true. */
  void tested(Op.Call call, boolean outcome) {
    Word word = context.isAudit() ? catalog.contract(call.method()).receiver() : null;
    if (word == (outcome ? Word.TESTS_CLOSED : Word.TESTS_OPEN) && !held.isEmpty()) {
      emit.assume(held().get(path(call.receiver())), Step.State.CLOSED);
    } else if (outcome && context.isAudit()) {
      acquire(call);
    }
  }

  /** Nothing is held of what is null. */
  void isNull(Temp value) {
    if (!held.isEmpty()) {
      emit.assume(held().get(path(value)), Step.State.ABSENT);
    }
  }

  private void acquire(Op.Call call) {
    for (AccessPath inner : paths(call, true)) {
      AccessPath path = outside(inner, call);
      if (path != null
          && (held().size() < Summary.MOST_LOCKS
              || catalog.acquires(call.method())
              || held().containsKey(path))) {
        Operand lock = held().computeIfAbsent(path, key -> declare(call, key));
        emit.assume(lock, Step.State.ABSENT);
        emit.assign(lock, true, List.of(), call.at());
      }
    }
  }

  private Operand declare(Op.Call call, AccessPath path) {
    boolean direct = catalog.acquires(call.method());
    String name = direct && call.receiver() != null ? call.receiver().at().text("") : "";
    Budget budget =
        Budget.of(
                Budget.Kind.RESOURCE,
                Budget.ONCE,
                "",
                Budget.Trait.UNMARKED,
                Budget.Trait.NEEDS_CLOSING,
                Budget.Trait.RECLOSES)
            .endedBy(
                direct ? catalog.classes().settler(JavaTypes.owner(call.method()).asType()) : "");
    // Whether the member means to leave it held is known once that is solved. A function is taken
    // at its word.
    Variable.Declaration declaration =
        new Variable.Declaration(
            name.isEmpty() ? "what " + catalog.contract(call.method()).title() + " acquires" : name,
            Variable.Kind.LOCAL,
            budget,
            context.isOutermost() ? Ownership.OWNED : Ownership.VISITED,
            call.at());
    Operand lock =
        emit.declare(
            declaration,
            call.result().type(),
            context.isOutermost() ? 0 : expectations.running().element().scope());
    if (context.isOutermost()) {
      acquired.put(lock.variable(), path);
    }
    return lock;
  }

  /** Whoever gets the object itself gets it as it is, held. */
  void result(Temp value) {
    AccessPath path = held.isEmpty() ? null : path(value);
    if (path != null && !path.isShared()) {
      emit.use(Act.WAIVE, held().get(path), value.at());
    }
  }

  /** The member ends, and with it all that lies outside its scopes. */
  void exit(Step.Way way, Fields fields) {
    if (!acquired.isEmpty()) {
      if (way == Step.Way.NORMAL) {
        acquired
            .keySet()
            .forEach(
                lock -> builder.emit(new Step.Observe(new Place(lock, null), Step.Moment.RETURN)));
      }
      fields.assumeClosed();
      builder.leave(0, way);
    }
  }
}
