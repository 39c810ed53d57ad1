package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Annotated;
import dev.graded.processor.check.contract.Lifecycle;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.types.JavaTypes;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The fields of {@code this}, which strict code follows like locals within each member. */
final class Fields extends Rule {
  /** The fields that the member may assign, also through other methods. */
  final Set<Element> assigned = new HashSet<>();

  /** Those in which such a method may leave a resource that it has opened. */
  final Set<Element> refilled = new HashSet<>();

  /** Those whose value such a method may end, as far as the audit needs to know. */
  final Set<Element> endedByCalls = new HashSet<>();

  /** The methods that it calls on {@code this}. */
  final Set<Element> called = new HashSet<>();

  private final Member member;
  private final Map<Element, Operand> operands = new LinkedHashMap<>();

  Fields(Steps emit) {
    super(emit);
    this.member = context.member();
  }

  /** Declares the fields, outside every scope. Those of an object that is being made are empty. */
  void enter() {
    if (!context.isStrict() || member.isStatic()) {
      return;
    }
    Site at = member.flow().at();
    for (Element field : context.code().fields().followed()) {
      Budget budget =
          context.budgets().of(field.asType(), Annotated.uses(field), context.assumed());
      Variable.Declaration declaration =
          new Variable.Declaration(
              field instanceof TypeElement ? "this" : field.getSimpleName().toString(),
              Variable.Kind.FIELD,
              budget,
              Ownership.FIELD,
              at,
              JavaTypes.suppresses(field, "graded"),
              "",
              null);
      Operand operand = emit.declare(declaration, field.asType(), 0);
      operands.put(field, operand);
      boolean empty =
          member.constructs()
              || (Lifecycle.setsUp(member.declared())
                  && !context.code().constructed().contains(field)
                  && writes(field));
      emit.assign(operand, !empty, List.of(), at);
    }
  }

  private boolean writes(Element field) {
    return member.declared() instanceof ExecutableElement method
        && context.code().fields().mayWrite(method, field);
  }

  /** The member ends. If it is a constructor that throws, nobody will see its fields again. */
  void exit(Step.Way way) {
    if (way == Step.Way.NORMAL) {
      for (Operand field : operands.values()) {
        emit.use(Act.KEEP, field.whole(), member.flow().at());
      }
    } else if (way == Step.Way.DECLARED && member.constructs() && !operands.isEmpty()) {
      builder.leave(0, way);
    } else if (way == Step.Way.DECLARED
        && context.isAudit()
        && context.code().fields().consumes(member)) {
      for (Operand field : operands.values()) {
        builder.emit(new Step.Observe(field.whole().place(), Step.Moment.DECLARED_THROW));
      }
    }
  }

  /** Null if the field is not followed. */
  @Nullable Operand get(Element field) {
    return operands.get(field);
  }

  Map<Element, Operand> all() {
    return operands;
  }

  Map<Variable, Element> byVariable() {
    Map<Variable, Element> fields = new LinkedHashMap<>();
    for (Map.Entry<Element, Operand> each : operands.entrySet()) {
      fields.put(each.getValue().variable(), each.getKey());
    }
    return fields;
  }

  void store(Op.Write write) {
    Element field = write.variable();
    Operand value = context.operand(write.value());
    // A lambda or inner class may assign the field at any time.
    Operand target = write.onSelf() && context.isOutermost() ? operands.get(field) : null;
    if (target == null) {
      emit.use(Annotated.borrowed(field) ? Act.LOOK : Act.STORE, write.value());
      return;
    }
    assigned.add(field);
    Site at = write.at();
    if (value == null) {
      emit.assign(target, false, List.of(), at);
    } else if (target.is(Budget.Kind.RESOURCE) && !value.is(Budget.Kind.HOLDER)) {
      emit.use(Act.OWN, write.value());
      emit.assign(target, false, List.of(value.as(Link.SAME)), at);
    } else if (context.isAudit()
        && value.is(Budget.Trait.UNMARKED)
        && value.variable().kind() == Variable.Kind.PARAMETER
        && value.ownership() == Ownership.SHARED) {
      // The caller's container is still the caller's, and only seen to be here.
      emit.assign(target, false, List.of(value.as(Link.PERHAPS)), at);
    } else { // The parts of two holders cannot be told to be the same, so the field gets a value of
      // its
      // own.
      emit.assign(target, false, List.of(value.as(Link.SAME)), at);
      emit.use(Act.KEEP, target.whole(), at);
      emit.use(Act.STORE, target.whole(), write.value().at());
      emit.assign(target, true, List.of(), at);
    }
  }

  /** A record takes over what its constructor is given. */
  void keep(Op.Keep keep) {
    Operand value = context.operand(keep.value());
    Operand target = context.isAudit() ? operands.get(keep.field()) : null;
    if (value != null
        && target != null
        && target.is(Budget.Trait.UNMARKED)
        && target.is(Budget.Kind.RESOURCE)) {
      assigned.add(keep.field());
      emit.assign(target, false, List.of(value.as(Link.SAME)), keep.value().at());
    } else if (value != null && !value.ownership().isBorrowed()) {
      emit.use(Act.MOVE, keep.value());
    }
  }

  /** A boolean field is tested, which may say that the object is closed. */
  void tested(Element flag, boolean outcome) {
    if (operands.isEmpty()) {
      return;
    }
    if (context.isInCloser() && flag.getModifiers().contains(Modifier.FINAL)) {
      // It may also say whether the object owns its unmarked resources.
      for (Operand field : operands.values()) {
        emit.assume(field.is(Budget.Trait.UNMARKED) ? field : null, Step.State.CLOSED);
      }
    }
    if (context.code().fields().meansClosed(member, flag, outcome)) {
      assumeClosed();
    }
  }

  void assumeClosed() {
    for (Operand field : operands.values()) {
      emit.assume(field, Step.State.CLOSED);
    }
  }
}
