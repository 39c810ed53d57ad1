package dev.graded.processor.check.body;

import org.jspecify.annotations.Nullable;

/**
 * What a step acts on.
 *
 * @param part one part of what the variable names, with the parts inside it; null for all of it
 */
public record Place(Variable variable, @Nullable Part part) {
  /** What the declarations say that its values allow; null if it only names others. */
  public @Nullable Budget budget() {
    return part != null ? part.budget() : variable.declaration().budget();
  }

  /** Whether a value of the given part is meant, if the variable names it. */
  public boolean covers(Part other) {
    return part == null || other.isWithin(part);
  }
}
