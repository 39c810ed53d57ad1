package dev.graded.processor.check.rules;

import dev.graded.grade.Privacy;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Place;
import dev.graded.processor.check.body.Route;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.proof.Term;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lets the label of a box stay with what was revealed of it, and with the text made from that. */
final class Secrets extends Rule implements CallRule {
  Secrets(Steps emit) {
    super(emit);
  }

  /** The contents of the box that a call is made on, if they are secret. */
  @Nullable Operand contents(Op.Call call) {
    Temp box = call.receiver();
    if (!context.followsSecrets() || box == null) {
      return null;
    }
    Term grade = catalog.grades().argumentOf(box.type());
    if (Privacy.SEMIRING.allows(Term.labels(grade), Privacy.SEMIRING.one())) {
      return null;
    }
    return secret(box.at().text("this box"), grade.text(), box.type(), call.at(), false);
  }

  /** A new secret. Where a silent one is shown is only observed. */
  Operand secret(String box, String grade, TypeMirror type, Site at, boolean silent) {
    Budget budget = Budget.of(Budget.Kind.SECRET, Budget.ANY, grade);
    Operand secret =
        emit.declare(
            new Variable.Declaration(
                box, Variable.Kind.TEMPORARY, budget, Ownership.SHARED, at, silent, "", null),
            type,
            builder.scope());
    emit.assign(secret, true, List.of(), at);
    return secret;
  }

  /** The value, which is now secret if any of those that it was made {@code from} is. */
  @Nullable Operand carry(
      @Nullable Operand value, TypeMirror type, List<? extends @Nullable Operand> from, Site at) {
    return carry(value, type, from, Route.Turn.TEXT, at);
  }

  @Nullable Operand carry(
      @Nullable Operand value, TypeMirror type, @Nullable Operand from, Route.Turn turn, Site at) {
    return from == null ? value : carry(value, type, List.of(from), turn, at);
  }

  /**
   * A component of {@code owner}, which is secret if that is, or if the audit has seen a secret put
   * there.
   */
  @Nullable Operand take(
      @Nullable Operand value, Temp result, @Nullable Operand owner, String component) {
    return carry(
        value,
        result.type(),
        owner,
        context.isAudit() ? Route.Turn.take(component) : Route.Turn.TEXT,
        result.at());
  }

  private @Nullable Operand carry(
      @Nullable Operand value,
      TypeMirror type,
      List<? extends @Nullable Operand> from,
      Route.Turn turn,
      Site at) {
    // A box never prints its contents.
    if (!context.followsSecrets()
        || type.getKind() == TypeKind.VOID
        || JavaTypes.is(type, JavaTypes.BOX)) {
      return value;
    }
    List<Step.Source> sources = new ArrayList<>();
    for (Operand each : from) {
      if (each != null && (value == null || !each.variable().equals(value.variable()))) {
        sources.add(new Step.Source(each.place(), Link.CARRIES, false, turn));
      }
    }
    if (sources.isEmpty()) {
      return value;
    }
    if (value == null) {
      return new Operand(emit.naming(type, sources, at).variable(), null, type, null);
    }
    sources.add(0, new Step.Source(new Place(value.variable(), null), Link.SAME, false));
    emit.assign(value, false, sources, at);
    return value;
  }

  @Nullable Operand carry(
      @Nullable Operand value, TypeMirror type, @Nullable Operand from, Site at) {
    return from == null ? value : carry(value, type, List.of(from), at);
  }

  @Override
  public void before(Invocation call) {
    for (int i = 0; i < call.arguments.size(); i++) {
      if (call.contract.parameter(i).secrecy() == Word.SHOWS) {
        show(call.arguments.get(i), call.contract.title(), call.at());
      }
    }
  }

  /** The result of a call carries the secrets that its contract or its type suggests. */
  @Override
  public void returned(Invocation call) {
    if (!context.followsSecrets()) {
      return;
    }
    Contract contract = call.contract;
    List<@Nullable Operand> from = new ArrayList<>();
    if (contract.isOfBox()) {
      from.add(contract.name().equals("reveal") ? contents(call.op) : null);
    } else if (!SecretRoutes.opensReceiver(context, call)
        && (isText(call.resultType()) || contract.result() == Word.ITEM)) {
      from.add(call.receiver);
    }
    for (int i = 0; i < call.arguments.size(); i++) {
      if (contract.parameter(i).secrecy() == Word.CARRIES) {
        from.add(call.arguments.get(i));
      }
    }
    call.result = carry(call.result, call.resultType(), from, call.at());
  }

  boolean isText(TypeMirror type) {
    if (type instanceof ArrayType array) {
      TypeKind item = array.getComponentType().getKind();
      return item == TypeKind.CHAR || item == TypeKind.BYTE || isText(array.getComponentType());
    }
    return catalog.hierarchy().inherits(type, "java.lang.CharSequence");
  }

  void show(@Nullable Operand value, String by, Site at) {
    if (context.followsSecrets()) {
      emit.handOn(Act.SHOW, value, Budget.ONCE, "", by, at);
      if (value != null && context.probe().secrets()) {
        builder.emit(new Step.Observe(value.place(), Step.Moment.SHOWN));
      }
    }
  }
}
