package dev.graded.processor.check.contract;

import java.util.List;
import java.util.Set;

/**
 * What the body of a method or initializer does, as its callers see it.
 *
 * @param gives where its results come from
 */
public record Summary(List<Handling> parameters, Set<Gives> gives, FieldEffects fields) {
  /** Of a method that is still being worked out: so far, no path gets through it. */
  public static final Summary PENDING = new Summary(List.of(), Set.of(), FieldEffects.NONE);

  /** Where a result comes from. */
  public enum Gives {
    FIELD,
    OTHER
  }

  /**
   * What a method does with one argument.
   *
   * @param mayTake whether some path ends it or keeps it
   */
  public record Handling(boolean mayTake) {}

  @SuppressWarnings("ReferenceEquality") // A method that does nothing has an equal summary.
  public boolean isPending() {
    return this == PENDING;
  }

  public Handling parameter(int index) {
    return parameters.isEmpty()
        ? new Handling(false)
        : parameters.get(Math.min(index, parameters.size() - 1));
  }
}
