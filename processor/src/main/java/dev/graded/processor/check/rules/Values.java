package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.InferredTerms;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What stands for the value of a name, a cast or a choice, and what a mention costs. */
final class Values extends Rule {
  private final Locals locals;
  private final HolderParts parts;
  private final Secrets secrets;
  private final Fields fields;

  /** The variable in which the branches of each choice meet. */
  private final Map<Temp, Operand> meetings = new HashMap<>();

  Values(Steps emit, Locals locals, HolderParts parts, Secrets secrets, Fields fields) {
    super(emit);
    this.locals = locals;
    this.parts = parts;
    this.secrets = secrets;
    this.fields = fields;
  }

  void read(Op.Read read) {
    Element variable = read.variable();
    if (variable.getKind() == ElementKind.FIELD) {
      field(read.result(), context.operand(read.owner()), variable, read.onSelf());
    } else {
      name(read.result(), locals.get(variable));
    }
  }

  /** Reads a field, as such or through a getter. */
  void field(Temp result, @Nullable Operand owner, Element field, boolean onSelf) {
    Operand own = onSelf ? fields.get(field) : null;
    if (own != null) {
      name(result, own);
    } else {
      Operand value = parts.read(owner, field, result.type(), result.at());
      if (value != null && owner != null && context.isAudit() && isAllThatItHolds(owner, field)) {
        emit.assign(
            value,
            false,
            List.of(value.whole().as(Link.SAME), owner.as(Link.PERHAPS)),
            result.at());
      }
      context.define(result, secrets.take(value, result, owner, field.getSimpleName().toString()));
    }
  }

  /** Whether closing what is in a field may be all that its object needs. */
  private boolean isAllThatItHolds(Operand owner, Element field) {
    return owner.budget() == null
        ? owner.namesAValue()
        : owner.is(Budget.Kind.RESOURCE)
            && field.getEnclosingElement() instanceof TypeElement type
            && catalog.isCompiled(type)
            && InferredTerms.isAll(Set.of(field), context.inferences().release(type));
  }

  void assigned(Op.Assigned assigned) {
    Element variable = assigned.variable();
    name(
        assigned.result(),
        variable.getKind() == ElementKind.FIELD ? fields.get(variable) : locals.get(variable));
  }

  /**
   * A variable stands for its own value, unless it may have another by the time that this is used.
   */
  private void name(Temp result, @Nullable Operand variable) {
    if (variable == null || !result.isOvertaken()) {
      context.define(result, variable);
      return;
    }
    Variable.Declaration original = variable.variable().declaration();
    Operand copy =
        locals.alias(
            new Variable.Declaration(
                original.name(),
                Variable.Kind.BINDING,
                null,
                variable.ownership(),
                result.at(),
                original.silent(),
                "",
                null),
            variable,
            result.scope());
    if (parts.isLending(variable)) {
      parts.lend(copy);
    }
    context.define(result, copy);
  }

  void mention(Op.Mention mention) {
    Temp value = mention.value();
    Operand operand = context.operand(value);
    if (operand == null) {
      return;
    }
    switch (mention.role()) {
      case COMPARED -> emit.use(Act.IGNORE, value);
      case CONSULTED -> emit.use(Act.TOUCH, value);
      case ARRAY_READ -> emit.use(Containers.isOne(operand) ? Act.FORGET : Act.TOUCH, value);
      case ARRAY_WRITTEN -> emit.use(Containers.isOne(operand) ? Act.IGNORE : Act.TOUCH, value);
      case THROWN -> emit.use(Act.MOVE, value);
      case ASSERTED -> secrets.show(operand, "assert", value.at());
      case DROPPED -> {}
    }
  }

  /** On this path, {@code into} names the value. */
  void merge(Temp into, Temp branch) {
    Operand name =
        meetings.computeIfAbsent(
            into,
            key ->
                emit.declare(
                    new Variable.Declaration(
                        "this value", Variable.Kind.TEMPORARY, null, Ownership.OWNED, into.at()),
                    into.type(),
                    into.scope()));
    Operand value = context.operand(branch);
    emit.assign(name, false, value == null ? List.of() : List.of(value.as(Link.SAME)), into.at());
    Operand earlier = context.operand(into);
    if (value != null && (earlier == null || earlier.budget() == null)) {
      Budget budget = context.budget(into.type());
      context.define(
          into,
          new Operand(
              name.variable(),
              null,
              context.budgets().trackedBound(into.type(), context.assumed()),
              budget == null ? value.budget() : budget));
    }
  }

  void cast(Op.Cast cast) {
    Operand value = context.operand(cast.value());
    TypeMirror type = cast.result().type();
    Site at = cast.result().at();
    Budget budget = context.budget(type);
    if (value != null && value.budget() != null) {
      value = parts.narrow(parts.openable(value, at), type);
    } else if (budget != null) {
      Operand tracked =
          emit.declare("this value", type, budget, Steps.lenient(Ownership.KEPT, budget), at);
      emit.assign(tracked, true, value == null ? List.of() : List.of(value.as(Link.SAME)), at);
      value = tracked;
    }
    context.define(cast.result(), value);
  }

  /** Concatenation is free. */
  void concat(Op.Concat concat) {
    for (Temp part : concat.parts()) {
      emit.use(Act.IGNORE, part);
    }
    Temp result = concat.result();
    context.define(
        result, secrets.carry(null, result.type(), context.operands(concat.parts()), result.at()));
  }

  void update(Op.Update update) {
    Operand local = locals.get(update.variable());
    Site at = update.result().at();
    if (local != null) {
      boolean concatenates = update.appended() != null && context.followsSecrets();
      emit.assign(local, true, concatenates ? List.of(local.as(Link.CARRIES)) : List.of(), at);
      if (concatenates && local.budget() == null) {
        context.define(
            update.result(),
            secrets.carry(local, local.type(), context.operand(update.appended()), at));
      }
    }
  }
}
