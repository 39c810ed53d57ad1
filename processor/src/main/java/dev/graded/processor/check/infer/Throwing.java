package dev.graded.processor.check.infer;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.flow.Unwind;
import dev.graded.processor.check.rules.Risks;
import java.util.Objects;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Which methods throw an unchecked exception, or run code that may. */
final class Throwing {
  private final Catalog catalog;
  private final Dispatch dispatch;
  private final Fixpoint.Table<ExecutableElement, Boolean> bodies;
  private final Fixpoint.Table<ExecutableElement, Boolean> overrides;

  Throwing(Catalog catalog, Program program, Dispatch dispatch, Fixpoint fixpoint) {
    this.catalog = catalog;
    this.dispatch = dispatch;
    bodies =
        fixpoint
        .new Table<>(false, method -> throwsUnchecked(requireNonNull(program.method(method))));
    overrides = fixpoint.new Table<>(false, method -> anyThrows(dispatch.of(method, false)));
  }

  /** Null if no body can be read. */
  @Nullable Boolean mayThrow(ExecutableElement method, boolean direct) {
    Dispatch.Targets targets = dispatch.of(method, direct);
    if (targets.bodies().isEmpty()) {
      return null;
    }
    return targets.bodies().size() == 1 ? anyThrows(targets) : overrides.get(method);
  }

  private boolean anyThrows(Dispatch.Targets targets) {
    return !targets.complete()
        || targets.bodies().stream()
            .anyMatch(body -> bodies.get((ExecutableElement) requireNonNull(body.declared())));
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
}
