package dev.graded.processor.check.infer;

import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Inferences;
import dev.graded.processor.check.contract.Secrecy;
import dev.graded.processor.check.contract.Summary;
import dev.graded.processor.check.flow.Member;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Answers the audit's questions about the whole compilation. */
final class WholeProgram implements Inferences {
  private record Virtual(ExecutableElement method, int argument) {}

  private final Catalog catalog;
  private final Program program;
  private final Inference inference;
  private final Dispatch dispatch;
  private final Throwing throwing;
  private final Releases releases;
  private final Callers callers;
  private final Fixpoint.Table<Virtual, Summary> agreed;
  private final Fixpoint.Table<ExecutableElement, Secrecy> secrecies;

  WholeProgram(Catalog catalog, Program program, Fixpoint fixpoint, Inference inference) {
    this.catalog = catalog;
    this.program = program;
    this.inference = inference;
    dispatch = new Dispatch(catalog, program);
    throwing = new Throwing(catalog, program, dispatch, fixpoint);
    releases =
        new Releases(
            catalog,
            program,
            inference,
            dispatch,
            new Reaches(catalog, program, dispatch, fixpoint, this),
            fixpoint);
    callers = new Callers(catalog, program);
    agreed = fixpoint.new Table<>(Summary.PENDING, this::agree);
    secrecies =
        fixpoint
        .new Table<>(
            Secrecy.NONE,
            method ->
                dispatch.of(method, false).bodies().stream()
                    .map(inference::secrecy)
                    .reduce(Secrecy.NONE, Secrecy::join));
  }

  @Override
  public @Nullable Summary ofCall(ExecutableElement method, boolean direct, int argument) {
    Dispatch.Targets targets = dispatch.of(method, direct);
    if (targets.bodies().isEmpty()) {
      return null;
    }
    return targets.complete() && targets.bodies().size() == 1
        ? inference.summary(targets.bodies().get(0), argument)
        : agreed.get(new Virtual(method, argument));
  }

  private Summary agree(Virtual call) {
    Dispatch.Targets targets = dispatch.of(call.method, false);
    Summary all = Summary.PENDING;
    boolean complete = targets.complete();
    for (Member body : targets.bodies()) {
      Summary one = inference.summary(body, call.argument);
      complete &= one != null;
      all = one == null ? all : all.join(one);
    }
    return complete ? all : all.withUnread();
  }

  @Override
  public @Nullable Secrecy secrecy(ExecutableElement method, boolean direct) {
    List<Member> bodies = dispatch.of(method, direct).bodies();
    return bodies.isEmpty()
        ? null
        : bodies.size() == 1 ? inference.secrecy(bodies.get(0)) : secrecies.get(method);
  }

  @Override
  public Release release(TypeElement type) {
    return releases.of(type);
  }

  @Override
  public boolean canReach(TypeElement type, Element field) {
    return releases.canReach(type, field);
  }

  @Override
  public @Nullable Boolean mayThrow(ExecutableElement method, boolean direct) {
    return throwing.mayThrow(method, direct);
  }

  @Override
  public boolean mayLock(ExecutableElement method) {
    return callers.locking().contains(method);
  }

  @Override
  public boolean mayReveal(ExecutableElement method) {
    return callers.revealing().contains(method);
  }

  @Override
  public boolean printsItself(TypeElement type) {
    // Of a record from a library, only javac's own toString is known to show all.
    return catalog.hierarchy().declared(type, catalog.elements().getName("toString")).stream()
        .anyMatch(
            method ->
                method.getParameters().isEmpty()
                    && (program.method(method) != null
                        || !method.getModifiers().contains(Modifier.FINAL)));
  }
}
