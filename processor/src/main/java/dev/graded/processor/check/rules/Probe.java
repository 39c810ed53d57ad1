package dev.graded.processor.check.rules;

import dev.graded.processor.check.contract.Summaries;

/**
 * What a member is solved for. Only the findings of {@link #NONE} are reported: the others put a
 * value in the place of an argument, to see what becomes of it.
 *
 * @param argument the position of the argument that is taken for a resource and for a function
 * @param secrets whether each argument is taken for a secret
 */
public record Probe(int argument, boolean secrets) {
  public static final Probe NONE = new Probe(Summaries.NO_ARGUMENT, false);
  public static final Probe SECRETS = new Probe(Summaries.NO_ARGUMENT, true);
}
