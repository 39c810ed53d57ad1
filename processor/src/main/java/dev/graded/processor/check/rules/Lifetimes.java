package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Terms;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The audit holds a view, or a task that runs on another thread, to the life of its resource. */
final class Lifetimes extends Rule implements CallRule {
  /** The types whose instances read or write only when they are asked to. */
  private static final List<String> LAZY =
      List.of(
          "java.util.stream.BaseStream",
          "java.util.Iterator",
          "java.io.InputStream",
          "java.io.Reader",
          "java.sql.ResultSet");

  /** A task that nothing waits for. */
  private record Task(Operand resources, String by, Site at) {}

  private final List<Task> tasks = new ArrayList<>();

  Lifetimes(Steps emit) {
    super(emit);
  }

  static boolean isLazy(Catalog catalog, TypeMirror type) {
    return LAZY.stream().anyMatch(name -> catalog.hierarchy().inherits(type, name));
  }

  @Override
  public void returned(Invocation call) {
    Operand receiver = call.receiver;
    boolean view =
        call.terms.result() == Terms.Plain.FREE
            || (call.terms.result() instanceof Terms.Made made && made.budget() == null);
    if (view
        && receiver != null
        && receiver.is(Budget.Kind.RESOURCE)
        && call.contract.receiver() == null
        && JavaTypes.inJdk(call.contract.owner())
        && isLazy(catalog, call.resultType())) {
      List<Step.Source> sources = new ArrayList<>(List.of(receiver.as(Link.VIEWS)));
      Optional.ofNullable(call.result).ifPresent(result -> sources.add(0, result.as(Link.SAME)));
      call.result = emit.naming(call.resultType(), sources, call.at());
    } else if (context.isOutermost() && startsATask(call.contract)) {
      for (Temp argument : call.op.arguments()) {
        task(call, context.function(argument));
      }
    }
  }

  private boolean startsATask(Contract contract) {
    TypeMirror owner = contract.owner().asType();
    return contract.parameter(0).runs() != null
        && (catalog.hierarchy().inherits(owner, "java.util.concurrent.Executor")
            || JavaTypes.is(owner, "java.lang.Thread")
            || (contract.name().endsWith("Async")
                && catalog.hierarchy().inherits(owner, "java.util.concurrent.CompletionStage")));
  }

  private void task(Invocation call, @Nullable List<Step> steps) {
    List<Step.Source> needed = new ArrayList<>();
    for (Step step : steps == null ? List.<Step>of() : steps) {
      if (step instanceof Step.Use use
          && use.act() == Act.TOUCH
          && use.place().variable().functions() == 1
          && use.place().variable().namesAValue()) {
        needed.add(new Step.Source(use.place(), Link.VIEWS, false));
      }
    }
    if (!needed.isEmpty() && !isAwaited(call.op)) {
      Operand task =
          emit.declare(
              new Variable.Declaration(
                  "this task", Variable.Kind.TEMPORARY, null, Ownership.SHARED, call.at()),
              call.resultType(),
              0);
      emit.assign(task, false, needed, call.at());
      tasks.add(new Task(task, "the task given to " + call.contract.title(), call.at()));
    }
  }

  /** Whether any later call may wait. Which task it waits for is beyond us. */
  private boolean isAwaited(Op.Call start) {
    for (Op.Call call : context.member().calls()) {
      if (call.result().index() > start.result().index() && mayWait(call)) {
        return true;
      }
    }
    // The close of an executor waits, and comes first if that was opened last.
    return start.receiver() != null
        && start.receiver().variable() != null
        && isManagedHere(start.receiver().variable());
  }

  private boolean isManagedHere(VariableElement executor) {
    return executor.getKind() == ElementKind.RESOURCE_VARIABLE
        || context.member().managed().contains(executor);
  }

  private boolean mayWait(Op.Call call) {
    ExecutableElement method = call.method();
    if (method.getThrownTypes().stream()
        .anyMatch(type -> JavaTypes.is(type, "java.lang.InterruptedException"))) {
      return true;
    }
    String name = method.getSimpleName().toString();
    if (JavaTypes.inJdk(JavaTypes.owner(method))) {
      return JavaTypes.owner(method).toString().startsWith("java.util.concurrent.")
          && (name.equals("join") || name.equals("close") || name.endsWith("Uninterruptibly"));
    }
    return call.arguments().stream()
        .anyMatch(
            argument ->
                argument.type().toString().contains("java.util.concurrent.")
                    || JavaTypes.is(argument.type(), "java.lang.Thread"));
  }

  /** What a task needs must not have been closed when the member returns. */
  void exit(Step.Way way) {
    for (Task task : way == Step.Way.NORMAL ? tasks : List.<Task>of()) {
      emit.handOn(Act.LOOK, task.resources, Budget.ONCE, "", task.by, task.at);
    }
  }
}
