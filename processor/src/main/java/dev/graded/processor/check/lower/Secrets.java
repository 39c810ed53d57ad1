package dev.graded.processor.check.lower;

import com.sun.source.tree.Tree;
import dev.graded.grade.Privacy;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Place;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.contract.Ancestry;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.GradeTerms;
import dev.graded.processor.check.contract.JavaTypes;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.check.proof.Term;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lets the label of a box stay with what was revealed of it, and with the text made from that. */
final class Secrets {
  private final Context context;
  private final Emitter emit;
  private final Ancestry ancestry;
  private final GradeTerms grades;

  Secrets(Context context, Emitter emit) {
    this.context = context;
    this.emit = emit;
    this.ancestry = context.catalog().ancestry();
    this.grades = context.catalog().grades();
  }

  /** The contents of the box that a call is made on, if they are secret. */
  @Nullable Operand contents(Invocation call) {
    TypeMirror box = call.receiverType();
    if (!context.followsSecrets() || box == null || !call.contract().isOfBox()) {
      return null;
    }
    Term grade = grades.argumentOf(box);
    if (Privacy.SEMIRING.allows(Term.labels(grade), Privacy.SEMIRING.one())) {
      return null;
    }
    Budget budget = Budget.of(Budget.Kind.SECRET, Budget.ANY, grade.text());
    String name = Syntax.name(call.receiver(), "this box");
    Operand secret = emit.declare(name, box, budget, Ownership.SHARED, call.at());
    emit.assign(secret, true, List.of(), call.at());
    return secret;
  }

  /** The value, which is now secret if any of those that it was made {@code from} is. */
  @Nullable Operand carry(
      @Nullable Operand value, TypeMirror type, List<? extends @Nullable Operand> from, Tree at) {
    // A box never prints its contents.
    if (!context.followsSecrets()
        || type.getKind() == TypeKind.VOID
        || JavaTypes.is(type, JavaTypes.BOX)) {
      return value;
    }
    List<Step.Source> sources = new ArrayList<>();
    for (Operand each : from) {
      if (each != null && (value == null || !each.variable().equals(value.variable()))) {
        sources.add(each.as(Link.CARRIES));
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
      @Nullable Operand value, TypeMirror type, @Nullable Operand from, Tree at) {
    return from == null ? value : carry(value, type, List.of(from), at);
  }

  /** The result of a call, which carries the secrets that its contract or its type suggests. */
  @Nullable Operand result(
      Invocation call,
      @Nullable Operand result,
      @Nullable Operand receiver,
      List<@Nullable Operand> arguments) {
    if (!context.followsSecrets()) {
      return result;
    }
    Contract contract = call.contract();
    List<@Nullable Operand> from = new ArrayList<>();
    if (contract.isOfBox()) {
      from.add(contract.name().equals("reveal") ? contents(call) : null);
    } else if (isText(call.result()) || contract.result() == Word.ITEM) {
      from.add(receiver);
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (contract.parameter(i).secrecy() == Word.CARRIES) {
        from.add(arguments.get(i));
      }
    }
    return carry(result, call.result(), from, call.at());
  }

  private boolean isText(TypeMirror type) {
    if (type instanceof ArrayType array) {
      TypeKind item = array.getComponentType().getKind();
      return item == TypeKind.CHAR || item == TypeKind.BYTE || isText(array.getComponentType());
    }
    return ancestry.inherits(type, "java.lang.CharSequence");
  }

  void show(@Nullable Operand value, String by, Tree at) {
    if (context.followsSecrets()) {
      emit.handOn(Act.SHOW, value, Budget.ONCE, "", by, at);
    }
  }
}
