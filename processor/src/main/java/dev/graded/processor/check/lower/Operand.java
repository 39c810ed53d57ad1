package dev.graded.processor.check.lower;

import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Part;
import dev.graded.processor.check.body.Place;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The value of an expression.
 *
 * @param part where the value lies within what the variable names, if that is known
 * @param budget what the type or annotation allows; null if the variable only names other values
 */
record Operand(Variable variable, @Nullable Part part, TypeMirror type, @Nullable Budget budget) {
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

  /** The variable in which the value was made, as far as the text shows. */
  Variable origin() {
    return part == null ? variable : part.origin();
  }

  Ownership ownership() {
    return origin().declaration().ownership();
  }

  boolean is(Budget.Kind kind) {
    return budget != null && budget.kind() == kind;
  }

  boolean is(Budget.Trait trait) {
    return budget != null && budget.is(trait);
  }
}
