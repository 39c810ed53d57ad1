package dev.graded.processor.check.infer;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Handling;
import dev.graded.processor.check.contract.Inferences;
import dev.graded.processor.check.contract.Inferences.Reach;
import dev.graded.processor.check.contract.Summary;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.proof.Assumptions;
import dev.graded.processor.check.types.JavaTypes;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** How far a close reaches, beyond ending what its object holds and noting that it has. */
final class Reaches {
  /** Their methods change nothing that anyone could miss. */
  private static final Set<String> HARMLESS =
      Set.of(
          "java.lang.String",
          "java.lang.StringBuilder",
          "java.lang.Math",
          "java.lang.Throwable",
          "java.util.Objects",
          "java.util.Arrays",
          "java.util.concurrent.atomic.AtomicBoolean",
          "java.nio.Buffer",
          "java.util.logging.Logger");

  /**
   * A call on its way from a close.
   *
   * @param closing the class of the object that is being closed, if the call is on that
   */
  private record Run(ExecutableElement method, boolean direct, @Nullable TypeElement closing) {}

  private final Catalog catalog;
  private final Program program;
  private final Dispatch dispatch;
  private final Inferences inferences;
  private final Fixpoint.Table<Run, Reach> runs;

  Reaches(
      Catalog catalog,
      Program program,
      Dispatch dispatch,
      Fixpoint fixpoint,
      Inferences inferences) {
    this.catalog = catalog;
    this.program = program;
    this.dispatch = dispatch;
    this.inferences = inferences;
    runs = fixpoint.new Table<>(Reach.NOWHERE, this::find);
  }

  Reach of(ExecutableElement close, TypeElement type) {
    return runs.get(new Run(close, true, type));
  }

  /** The one method of its own through which a close reaches anywhere, if there is such a one. */
  @Nullable Element completer(Member close, TypeElement type) {
    List<Op.Call> reaching =
        close.calls().stream().filter(call -> of(call, close, type) != Reach.NOWHERE).toList();
    return reaching.size() == 1 && reaching.get(0).onSelf() ? reaching.get(0).method() : null;
  }

  private static Reach farther(Reach one, Reach other) {
    return one.compareTo(other) < 0 ? other : one;
  }

  private Reach find(Run run) {
    Dispatch.Targets targets = dispatch.of(run.method, run.direct);
    // What cannot be read of the compilation is a callback, or is native.
    Reach reach =
        run.method.getModifiers().contains(Modifier.NATIVE)
            ? Reach.OUTSIDE
            : targets.complete() && !targets.bodies().isEmpty() ? Reach.NOWHERE : Reach.CALLBACK;
    for (Member body : targets.bodies()) {
      if (reach != Reach.OUTSIDE) {
        reach =
            farther(
                reach,
                run.direct
                    ? of(body, run.closing)
                    : runs.get(
                        new Run((ExecutableElement) requireNonNull(body.declared()), true, null)));
      }
    }
    return reach;
  }

  private Reach of(Member body, @Nullable TypeElement closing) {
    Reach reach = Reach.NOWHERE;
    for (Op.Write write : body.writes()) {
      boolean own =
          write.onSelf()
              && !JavaTypes.isStatic(write.variable())
              && isOwn(write.variable(), body)
              && (closing != null || body.constructs());
      reach = write.variable().getKind() == ElementKind.FIELD && !own ? Reach.MEMORY : reach;
    }
    for (int i = 0; i < body.calls().size() && reach != Reach.OUTSIDE; i++) {
      reach = farther(reach, of(body.calls().get(i), body, closing));
    }
    return reach;
  }

  private boolean isOwn(Element member, Member body) {
    return catalog.hierarchy().of(body.owner()).contains(JavaTypes.owner(member));
  }

  private Reach of(Op.Call call, Member body, @Nullable TypeElement closing) {
    if ((closing != null && endsWhatIsHeld(call, body)) || isGuard(call, body)) {
      return Reach.NOWHERE;
    }
    boolean onSelf = closing != null && call.onSelf() && isOwn(call.method(), body);
    ExecutableElement method =
        onSelf && !call.isDirect()
            ? implementation(call.method(), requireNonNull(closing))
            : call.method();
    Contract contract = catalog.contract(method);
    if (catalog.isCompiled(contract.owner()) && (onSelf || !contract.consumes() || canRead(call))) {
      boolean known = onSelf && program.method(method) != null;
      return runs.get(new Run(method, known || call.isDirect(), known ? closing : null));
    }
    if (onSelf && (contract.consumes() || contract.name().equals("flush"))) {
      return Reach.NOWHERE;
    }
    return ofLibrary(call, contract);
  }

  /** Whether the call takes or releases a lock that the body holds only while it works. */
  private boolean isGuard(Op.Call call, Member body) {
    Element lock = JavaTypes.owner(call.method());
    return (catalog.acquires(call.method()) || catalog.releases(call.method()))
        && body.calls().stream()
            .anyMatch(
                each ->
                    JavaTypes.owner(each.method()).equals(lock) && catalog.acquires(each.method()))
        && body.calls().stream()
            .anyMatch(
                each ->
                    JavaTypes.owner(each.method()).equals(lock) && catalog.releases(each.method()));
  }

  private boolean canRead(Op.Call call) {
    Dispatch.Targets targets = dispatch.of(call.method(), call.isDirect());
    return targets.complete() && !targets.bodies().isEmpty();
  }

  private ExecutableElement implementation(ExecutableElement method, TypeElement type) {
    for (TypeElement owner : catalog.hierarchy().of(type)) {
      for (ExecutableElement other : catalog.hierarchy().declared(owner, method.getSimpleName())) {
        if (catalog.elements().overrides(other, method, type)) {
          return other;
        }
      }
    }
    return method;
  }

  private Reach ofLibrary(Op.Call call, Contract contract) {
    boolean logs =
        contract.parameter(0).secrecy() == Word.SHOWS && !JavaTypes.inJdk(contract.owner());
    boolean ownItems =
        call.receiver() != null
            && call.receiver().source() instanceof Op.Read read
            && read.onSelf()
            && !JavaTypes.isStatic(read.variable())
            && call.arguments().isEmpty()
            && catalog.classes().isContainer(read.result().type());
    if (logs
        || ownItems
        || contract.receiver() == Word.IGNORES
        || JavaTypes.named(contract.owner(), JavaTypes.OBJECT)
        || catalog.hierarchy().of(contract.owner()).stream()
            .anyMatch(type -> HARMLESS.contains(type.toString()))) {
      return Reach.NOWHERE;
    }
    String owner = contract.owner().toString();
    boolean ends =
        contract.consumes()
            || (contract.receiver() == Word.SETTLES
                && !catalog.classes().isContainer(contract.owner().asType()));
    if (!ends
        && JavaTypes.inJdk(contract.owner())
        && JavaTypes.isAnnotated(contract.owner(), "java.lang.FunctionalInterface")) {
      return Reach.CALLBACK;
    }
    boolean inMemory =
        owner.matches("java\\.(lang|util|util\\.(stream|concurrent\\.atomic))\\.[A-Z].*")
            || owner.equals("java.util.concurrent.locks.Condition")
            || catalog.classes().isContainer(contract.owner().asType());
    return inMemory
            && !ends
            && !owner.startsWith("java.lang.Process")
            && !owner.equals("java.lang.Thread")
        ? Reach.MEMORY
        : Reach.OUTSIDE;
  }

  private boolean endsWhatIsHeld(Op.Call call, Member body) {
    Contract contract = catalog.contract(call.method());
    Temp receiver = call.receiver();
    if (receiver != null
        && isHeld(receiver, body)
        && (contract.receiver() != null
            || contract.name().equals("flush")
            || contract.name().equals("close"))) {
      return true;
    }
    return IntStream.range(0, call.arguments().size())
        .anyMatch(i -> isHeld(call.arguments().get(i), body) && isEndedBy(call, i));
  }

  /**
   * Whether a value is a resource in a field of the object, or in a local that may have got it from
   * there.
   */
  private boolean isHeld(Temp value, Member body) {
    if (!(value.source() instanceof Op.Read read)
        || catalog.budgets(true).of(value.type(), Assumptions.NONE) == null) {
      return false;
    }
    VariableElement variable = read.variable();
    if (variable.getKind() == ElementKind.FIELD) {
      return read.onSelf() && !JavaTypes.isStatic(variable) && isOwn(variable, body);
    }
    return variable.getKind() == ElementKind.PARAMETER
        || body.fieldReads().stream()
            .anyMatch(
                each ->
                    isHeld(each.result(), body)
                        && (each.result().consumer() instanceof Op.Declare copy
                            ? copy.local().element().equals(variable)
                            : catalog.components().items(each.result().type()) != null));
  }

  private boolean isEndedBy(Op.Call call, int index) {
    Word effect = catalog.contract(call.method()).parameter(index).effect();
    Summary summary =
        effect == null && JavaTypes.isStatic(call.method())
            ? inferences.ofCall(call.method(), true, index)
            : null;
    return effect == Word.CLOSES
        || (summary != null && Handling.pays(summary.parameter(index).onReturn()));
  }
}
