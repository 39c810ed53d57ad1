package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Place;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.types.JavaTypes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Has the solver observe what a caller would see of a strict member: its arguments when it ends,
 * and its results.
 */
public final class Watch extends Rule {
  public static final String ON_RETURN = "on return";
  public static final String ON_THROW = "on a throw";
  public static final String AS_RESULT = "as the result";

  /** What stands in for a resource that a parameter of another type may be given. */
  private static final Budget HIDDEN =
      Budget.of(
          Budget.Kind.RESOURCE, Budget.ONCE, "", Budget.Trait.UNMARKED, Budget.Trait.RECLOSES);

  /** The names under which the caller keeps its arguments, with their positions. */
  private final Map<Variable, Integer> arguments = new LinkedHashMap<>();

  private boolean returnsAField;

  Watch(Steps emit) {
    super(emit);
  }

  /** The position of the argument that the caller keeps in this variable, or -1. */
  public int position(Variable variable) {
    return arguments.getOrDefault(variable, -1);
  }

  /** Whether a return statement names a field, of whichever object, even in an inner class. */
  public boolean returnsAField() {
    return returnsAField;
  }

  void parameter(Op.Parameter op, @Nullable Operand parameter) {
    // A second name would keep what the member owes from ever being lost.
    if (parameter == null
        || !context.isStrict()
        || (parameter.budget() != null && parameter.ownership() != Ownership.SHARED)
        || !(parameter.budget() != null || mayBeAResource(parameter.type()))) {
      return;
    }
    Site at = op.local().at();
    Budget budget = parameter.budget() == null ? HIDDEN : null;
    Operand kept =
        emit.declare(
            new Variable.Declaration(
                op.local().name(),
                Variable.Kind.TEMPORARY,
                budget,
                Ownership.SHARED,
                at,
                true,
                "",
                null),
            parameter.type(),
            0);
    arguments.put(kept.variable(), op.index());
    if (budget == null) {
      emit.assign(kept, false, List.of(parameter.as(Link.SAME)), at);
    } else {
      emit.assign(kept, true, List.of(), at);
      emit.assign(parameter, false, List.of(parameter.as(Link.SAME), kept.as(Link.SAME)), at);
    }
  }

  private boolean mayBeAResource(TypeMirror type) {
    TypeMirror bound = JavaTypes.upper(type);
    return bound instanceof DeclaredType declared
        && (!declared.asElement().getModifiers().contains(Modifier.FINAL)
            || catalog.classes().isCloseable(bound));
  }

  void result(Temp value) {
    returnsAField |= Returns.isField(value);
    Operand result = context.operand(value);
    if (result != null && context.isStrict() && context.isOutermost()) {
      builder.emit(new Step.Observe(result.place(), AS_RESULT));
    }
  }

  void exit(Step.Way way) {
    for (Variable argument : arguments.keySet()) {
      builder.emit(
          new Step.Observe(
              new Place(argument, null), way == Step.Way.NORMAL ? ON_RETURN : ON_THROW));
    }
  }
}
