package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Part;
import dev.graded.processor.check.body.Place;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Question;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * What stands for the value of an expression.
 *
 * @param part where the value lies within what the variable names, if that is known
 * @param budget what the type or annotation allows; null if the variable only names other values
 * @param constructed whether the expression is a {@code new}, or a variable that gets nothing else
 */
record Operand(
    Variable variable,
    @Nullable Part part,
    TypeMirror type,
    @Nullable Budget budget,
    boolean constructed)
    implements Question.Given {
  Operand(Variable variable, @Nullable Part part, TypeMirror type, @Nullable Budget budget) {
    this(variable, part, type, budget, false);
  }

  static Operand of(Variable variable, TypeMirror type) {
    Budget budget = variable.declaration().budget();
    boolean holder = budget != null && budget.kind() == Budget.Kind.HOLDER;
    return new Operand(variable, holder ? variable.whole() : null, type, budget);
  }

  Place place() {
    return new Place(variable, part);
  }

  Step.Source as(Link link) {
    return new Step.Source(place(), link, false);
  }

  /** All that its variable names. */
  Operand whole() {
    return new Operand(variable, null, type, budget);
  }

  /** The variable in which the value was made, as far as the text shows. */
  Variable origin() {
    return part == null ? variable : part.origin();
  }

  Ownership ownership() {
    return origin().declaration().ownership();
  }

  @Override
  public boolean namesAValue() {
    return variable.namesAValue();
  }

  Operand asConstructed() {
    return new Operand(variable, part, type, budget, true);
  }

  @Override
  public boolean isUnnamed() {
    return variable.kind() == Variable.Kind.TEMPORARY;
  }

  @Override
  public boolean isMadeForIt() {
    return isUnnamed() && (constructed || ownership().isOwned());
  }
}
