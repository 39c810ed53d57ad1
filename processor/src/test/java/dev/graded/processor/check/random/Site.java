package dev.graded.processor.check.random;

/**
 * What the code around a statement lets it do.
 *
 * @param mayThrow whether a declared exception here would leave no debt
 * @param mayReturn whether a return here would leave no debt
 * @param inLambda whether it can neither return from the method nor declare an exception
 * @param depth how many more levels of statements may be nested here
 */
record Site(boolean mayThrow, boolean mayReturn, boolean inLambda, int depth) {
  Site deeper() {
    return new Site(mayThrow, mayReturn, inLambda, depth - 1);
  }

  Site lambda() {
    return new Site(false, false, true, depth);
  }

  /** Here a value is owed that only a catch block, or the rules, would see to. */
  Site owing(boolean exceptionsAreFine) {
    return new Site(mayThrow && exceptionsAreFine, false, inLambda, depth);
  }
}
