package dev.graded.processor.check.contract;

import dev.graded.processor.message.Misuse;

/** Takes what is wrong at one place in the source. */
@FunctionalInterface
public interface Objections {
  void add(Misuse misuse, Object... arguments);
}
