package dev.graded.processor.check.lower;

import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Ownership;
import org.jspecify.annotations.Nullable;

/**
 * What an expression is evaluated for, where that matters to a function or a call.
 *
 * @param runs how often a function runs
 * @param arguments who answers for a function's arguments
 * @param handsOver whether its caller surely gives those up
 * @param result what is done with a function's result
 * @param secret the secret that a function's arguments carry
 * @param stubbed whether a call only tells a mock what to expect
 */
record Purpose(
    Usage runs,
    Ownership arguments,
    boolean handsOver,
    Act result,
    @Nullable Operand secret,
    boolean stubbed) {
  static final Purpose PLAIN = running(Budget.ANY);
  static final Purpose STUBBED =
      new Purpose(Budget.ANY, Ownership.VISITED, false, Act.WAIVE, null, true);

  static Purpose running(Usage runs) {
    return new Purpose(runs, Ownership.OWNED, false, Act.MOVE, null, false);
  }
}
