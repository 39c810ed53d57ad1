package dev.graded.validation;

import dev.graded.Box;
import dev.graded.internal.Boundary;
import dev.graded.internal.Concealed;
import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.ConstraintDefinitionException;
import jakarta.validation.GroupDefinitionException;
import jakarta.validation.UnexpectedTypeException;
import jakarta.validation.ValidationException;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The caller's validator at work inside one box. This listens to its failures, takes the contents
 * out of them, and hands them to the visit of the box around it, or else to the result.
 */
final class Visit implements InvocationHandler {
  private final Box<?, ?> box;
  private final Engine engine;
  private final boolean open;

  /**
   * The findings of the boxes within the outermost one, by task. {@code @Valid} on a box comes by
   * both extractors, which would else double the work at each level. It also ends a cycle.
   */
  private final Map<Box<?, ?>, Map<Object, List<Finding>>> known;

  /** The containers on the way from the outermost box, which a cycle would meet again. */
  private final Set<Object> around;

  /** A group sequence stops when their number grows, so equal ones count too. */
  private final Set<Failure> failures = new LinkedHashSet<>();

  /** From the contents to the item that is being validated. */
  private final List<Step> toItem = new ArrayList<>();

  private static final class Failure {
    final Finding finding;

    Failure(Finding finding) {
      this.finding = finding;
    }
  }

  private Visit(Box<?, ?> box, Engine engine, @Nullable Visit outer) {
    this.box = box;
    this.engine = engine;
    open = Boundary.isOpen(box.remaining());
    known = outer == null ? new IdentityHashMap<>() : outer.known;
    around = outer == null ? Collections.newSetFromMap(new IdentityHashMap<>()) : outer.around;
  }

  /** {@code asBean} says that the path ends in the box's entrance. */
  static void validate(Box<?, ?> box, Engine engine, boolean asBean) {
    refuseWhatAMissingBoxWouldPass(engine.constraintOnContents());
    Object context = engine.context().object();
    Visit outer = context instanceof Proxy ? (Visit) Proxy.getInvocationHandler(context) : null;
    List<Finding> findings = new Visit(box, engine, outer).findings();
    if (findings.isEmpty()) {
      return;
    }
    engine.markFailed();
    // The box's place in its container shows only in the node that follows it.
    var beyond = asBean ? engine.path() : engine.pathWithin();
    List<Step> steps = outer == null ? Step.of(beyond, 0) : outer.engine.stepsTo(beyond);
    List<Step> toBox = steps.subList(0, steps.size() - 1);
    for (Finding each : findings) {
      Finding placed = each.under(toBox);
      if (outer == null) {
        engine.report(placed, box);
      } else {
        outer.add(placed);
      }
    }
  }

  private static void refuseWhatAMissingBoxWouldPass(@Nullable ConstraintDescriptor<?> constraint) {
    if (constraint != null && BoxValidator.refusesNull(constraint.getAnnotation())) {
      String name = "@" + constraint.getAnnotation().annotationType().getSimpleName();
      throw new ConstraintDeclarationException(
          name
              + " on the type argument of a box would pass when the box is missing:"
              + " put it on the box, as in "
              + name
              + " Box<Secret, String>");
    }
  }

  private List<Finding> findings() {
    Map<Object, List<Finding>> byTask = known.computeIfAbsent(box, first -> new HashMap<>());
    List<Finding> earlier = byTask.putIfAbsent(engine.task(), List.of());
    if (earlier != null) {
      return earlier;
    }
    Object contents = Boundary.peek(box);
    try {
      engine.validateContents(box, contents, this);
      if (contents != null && engine.isMarkedValid()) {
        validateItems(contents);
      }
    } catch (RuntimeException failure) {
      throw open || contents == null ? failure : concealed(failure, contents);
    }
    List<Finding> findings = failures.stream().map(each -> each.finding).distinct().toList();
    byTask.put(engine.task(), findings);
    return findings;
  }

  /** {@code @Valid} on contents that are a container means its items, to any depth. */
  private void validateItems(Object container) {
    Class<?> component = container.getClass().getComponentType();
    // A box is entered as a bean, and the items of a path are paths again, without end.
    if (container instanceof Box<?, ?>
        || container instanceof Path
        || (component != null && component.isPrimitive())
        || !around.add(container)) {
      return;
    }
    for (Item item : engine.itemsOf(container)) {
      toItem.add(item.place());
      engine.validateItem(box, item.value(), this);
      validateItems(item.value());
      toItem.remove(toItem.size() - 1);
    }
    around.remove(container);
  }

  private void add(Finding finding) {
    Finding placed = finding.under(toItem);
    failures.add(new Failure(open ? placed : placed.concealed()));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) {
    return switch (method.getName()) {
      case "addConstraintFailure" -> {
        add(engine.findingIn(arguments));
        yield null;
      }
      // The validator only counts them.
      case "getFailingConstraints" -> failures;
      case "isShowValidatedValuesInTraceLogs" -> false;
      default -> engine.context().forward(method, arguments);
    };
  }

  private static RuntimeException concealed(RuntimeException failure, Object contents) {
    if (failure instanceof UnexpectedTypeException) {
      // Its last sentence is the path, with the keys of maps.
      return new UnexpectedTypeException(
          String.valueOf(failure.getMessage()).replaceFirst("(?s) Check configuration for.*", ""));
    }
    return failure instanceof ConstraintDeclarationException
            || failure instanceof ConstraintDefinitionException
            || failure instanceof GroupDefinitionException
            || failure instanceof Internal.Mismatch
            || Concealed.is(failure)
        ? failure
        : new ValidationException(
            Concealed.uncheckable(contents.getClass().getTypeName(), failure));
  }
}
