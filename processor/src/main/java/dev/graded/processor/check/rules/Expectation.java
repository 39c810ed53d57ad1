package dev.graded.processor.check.rules;

import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Advice;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Ownership;
import org.jspecify.annotations.Nullable;

/**
 * What whoever gets a function will do with it.
 *
 * @param runs how often it runs
 * @param arguments who answers for its arguments
 * @param handsOver whether its caller surely gives those up
 * @param result what is done with its result
 * @param secret the secret that its arguments carry
 * @param stubbed whether its calls only tell a mock what to expect
 * @param advice how to say that it runs exactly once
 */
record Expectation(
    Usage runs,
    Ownership arguments,
    boolean handsOver,
    Act result,
    @Nullable Operand secret,
    boolean stubbed,
    @Nullable Advice advice) {
  static final Expectation PLAIN = running(Budget.ANY, null);
  static final Expectation STUBBED =
      new Expectation(Budget.ANY, Ownership.VISITED, false, Act.WAIVE, null, true, null);

  static Expectation running(Usage runs, @Nullable Advice advice) {
    return new Expectation(runs, Ownership.OWNED, false, Act.RETURN, null, false, advice);
  }
}
