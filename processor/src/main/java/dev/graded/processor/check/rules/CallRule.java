package dev.graded.processor.check.rules;

/**
 * A rule about calls. Each real call is shown to all of them, in the order that {@code Translator}
 * gives.
 */
interface CallRule {
  /** The operands are evaluated, and the call is about to be made. */
  default void before(Invocation call) {}

  /** On the path on which it throws. */
  default void failed(Invocation call) {}

  /** On the path on which it returns. */
  default void returned(Invocation call) {}
}
