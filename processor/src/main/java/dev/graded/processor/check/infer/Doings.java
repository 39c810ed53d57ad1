package dev.graded.processor.check.infer;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Handling;
import dev.graded.processor.check.contract.Inferences;
import dev.graded.processor.check.contract.Summary;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.flow.Unwind;
import dev.graded.processor.check.proof.Assumptions;
import dev.graded.processor.check.rules.Risks;
import dev.graded.processor.check.types.JavaTypes;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * What the code of a method does that is no matter of single values: whether it throws, and whether
 * it has any effect.
 */
final class Doings {
  private static final Set<String> HARMLESS =
      Set.of(
          "java.lang.String",
          "java.lang.StringBuilder",
          "java.lang.Math",
          "java.lang.Object",
          "java.lang.Throwable",
          "java.util.Objects",
          "java.util.Arrays",
          "java.util.concurrent.atomic.AtomicBoolean",
          "java.nio.Buffer",
          "java.util.logging.Logger");

  private final Catalog catalog;
  private final Program program;
  private final Dispatch dispatch;
  private final Inferences inferences;
  private final Fixpoint.Table<ExecutableElement, Boolean> throwing;
  private final Fixpoint.Table<ExecutableElement, Boolean> acting;
  private final Fixpoint.Table<ExecutableElement, Boolean> changing;
  private final Fixpoint.Table<Lookup, Boolean> any;

  /** Whether any body that a virtual call may run is in a table. */
  private record Lookup(
      Fixpoint.Table<ExecutableElement, Boolean> table, ExecutableElement method) {}

  Doings(
      Catalog catalog,
      Program program,
      Dispatch dispatch,
      Fixpoint fixpoint,
      Inferences inferences) {
    this.catalog = catalog;
    this.program = program;
    this.dispatch = dispatch;
    this.inferences = inferences;
    throwing =
        fixpoint
        .new Table<>(false, method -> throwsUnchecked(requireNonNull(program.method(method))));
    acting = fixpoint.new Table<>(false, method -> acts(requireNonNull(program.method(method))));
    changing =
        fixpoint.new Table<>(false, method -> changes(requireNonNull(program.method(method))));
    any = fixpoint.new Table<>(false, this::anyTarget);
  }

  private boolean anyTarget(Lookup question) {
    Dispatch.Targets targets = dispatch.of(question.method, false);
    return !targets.complete()
        || targets.bodies().stream()
            .anyMatch(
                body -> question.table.get((ExecutableElement) requireNonNull(body.declared())));
  }

  private @Nullable Boolean ask(
      Fixpoint.Table<ExecutableElement, Boolean> table, ExecutableElement method, boolean direct) {
    Dispatch.Targets targets = dispatch.of(method, direct);
    if (targets.bodies().isEmpty()) {
      return null;
    }
    boolean single = targets.complete() && targets.bodies().size() == 1;
    return single
        ? table.get((ExecutableElement) requireNonNull(targets.bodies().get(0).declared()))
        : any.get(new Lookup(table, method));
  }

  /** Null if no body can be read. */
  @Nullable Boolean mayThrow(ExecutableElement method, boolean direct) {
    return ask(throwing, method, direct);
  }

  private boolean throwsUnchecked(Member member) {
    for (Unwind unwind : member.throwing()) {
      if (unwind.declared().stream()
          .anyMatch(
              each ->
                  catalog
                      .hierarchy()
                      .inherits(each.thrown().asType(), "java.lang.RuntimeException"))) {
        return true;
      }
    }
    return member.calls().stream()
        .anyMatch(
            call ->
                Objects.requireNonNullElseGet(
                    mayThrow(call.method(), call.isDirect()), () -> Risks.isOpaque(catalog, call)));
  }

  /** Whether a close does more than end its object's fields, and note that it has. */
  boolean doesMore(ExecutableElement close) {
    return program.method(close) == null || acting.get(close);
  }

  private boolean acts(Member member) {
    return member.writes().stream()
            .anyMatch(
                write ->
                    write.variable().getKind() == ElementKind.FIELD
                        && (!write.onSelf()
                            || JavaTypes.isStatic(write.variable())
                            || !isOwn(write.variable(), member)))
        || member.calls().stream().anyMatch(call -> !isHarmless(call, member));
  }

  /** Whether it acts, or assigns a field of its own object. */
  private boolean changes(Member member) {
    return acting.get((ExecutableElement) requireNonNull(member.declared()))
        || (!member.constructs()
            && (member.writes().stream()
                    .anyMatch(write -> write.variable().getKind() == ElementKind.FIELD)
                || member.calls().stream()
                    .anyMatch(
                        call ->
                            catalog.contract(call.method()).consumes()
                                || (call.onSelf()
                                    && Boolean.TRUE.equals(
                                        ask(changing, call.method(), call.isDirect()))))));
  }

  private boolean isOwn(Element field, Member member) {
    return catalog.hierarchy().of(member.owner()).contains(JavaTypes.owner(field));
  }

  private boolean isHarmless(Op.Call call, Member member) {
    Contract contract = catalog.contract(call.method());
    Temp receiver = call.receiver();
    boolean onSelf = call.onSelf() && isOwn(call.method(), member);
    if (!onSelf
        && receiver != null
        && isHeld(receiver, member)
        && (contract.receiver() != null || contract.name().equals("flush"))) {
      return true;
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      if (isHeld(call.arguments().get(i), member) && isEndedBy(call, i)) {
        return true;
      }
    }
    Boolean read =
        ask(
            onSelf || JavaTypes.isStatic(call.method()) ? acting : changing,
            call.method(),
            call.isDirect());
    if (read != null) {
      return !read;
    }
    if (onSelf) {
      return contract.consumes() || contract.name().equals("flush") || contract.isConstructor();
    }
    boolean logs =
        contract.parameter(0).secrecy() == Word.SHOWS && !JavaTypes.inJdk(contract.owner());
    boolean ownItems =
        receiver != null
            && receiver.source() instanceof Op.Read field
            && field.onSelf()
            && !JavaTypes.isStatic(field.variable())
            && call.arguments().isEmpty()
            && catalog.classes().isContainer(receiver.type());
    return logs
        || ownItems
        || contract.receiver() == Word.IGNORES
        || catalog.hierarchy().of(contract.owner()).stream()
            .anyMatch(
                type ->
                    HARMLESS.contains(type.toString())
                        && (type.equals(contract.owner())
                            || !JavaTypes.named(type, JavaTypes.OBJECT)));
  }

  /**
   * Whether a value is a resource in a field of the object, or in a local that may have got it from
   * there.
   */
  private boolean isHeld(Temp value, Member member) {
    if (value.source() instanceof Op.Cast cast) {
      return isHeld(cast.value(), member) && cast.value().type().getKind() != TypeKind.TYPEVAR;
    }
    Budget budget = catalog.budgets(true).of(value.type(), Assumptions.NONE);
    if (!(value.source() instanceof Op.Read read)
        || budget == null
        || budget.kind() != Budget.Kind.RESOURCE) {
      return false;
    }
    VariableElement variable = read.variable();
    if (variable.getKind() == ElementKind.FIELD) {
      return read.onSelf() && !JavaTypes.isStatic(variable) && isOwn(variable, member);
    }
    return variable.getKind() == ElementKind.PARAMETER
        || member.fieldReads().stream()
            .anyMatch(
                each ->
                    each.result().consumer() instanceof Op.Declare copy
                        && copy.local().element().equals(variable)
                        && isHeld(each.result(), member));
  }

  private boolean isEndedBy(Op.Call call, int index) {
    Word effect = catalog.contract(call.method()).parameter(index).effect();
    Summary summary =
        effect == null && JavaTypes.isStatic(call.method())
            ? inferences.ofCall(call.method(), true, index)
            : null;
    return effect == Word.CLOSES
        || (summary != null && summary.parameter(index).onReturn().contains(Handling.End.CLOSED));
  }
}
