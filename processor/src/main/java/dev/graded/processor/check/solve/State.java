package dev.graded.processor.check.solve;

/** All that is known at one point: the values, and the flags that every path there agrees on. */
record State(Ledger ledger, FlagValues flags) {}
