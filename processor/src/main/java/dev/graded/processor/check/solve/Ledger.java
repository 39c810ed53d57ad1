package dev.graded.processor.check.solve;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * All values at one point, as an immutable binary tree with a leaf for each group of variables.
 * Ledgers share the subtrees that they agree on, so a step or a join costs only as much as it
 * changes. That keeps a method with thousands of variables linear.
 */
@SuppressWarnings("ReferenceEquality") // Sharing is the point.
final class Ledger {
  static final Ledger EMPTY = new Ledger();

  private final Ledger low;
  private final Ledger high;
  private final List<Value> values;
  private final boolean owes;
  private final int deepestScope;

  private Ledger() {
    low = this;
    high = this;
    values = List.of();
    owes = false;
    deepestScope = -1;
  }

  private Ledger(Ledger low, Ledger high, List<Value> values) {
    boolean debt = low.owes || high.owes;
    int deepest = Math.max(low.deepestScope, high.deepestScope);
    for (Value value : values) {
      debt |= value.owes();
      deepest = Math.max(deepest, value.names().deepestScope());
    }
    this.low = low;
    this.high = high;
    this.values = values;
    this.owes = debt;
    this.deepestScope = deepest;
  }

  /** The bit of a group's number that picks the first branch, given how many groups there are. */
  static int topBit(int groups) {
    return Integer.highestOneBit(Math.max(0, groups - 1));
  }

  private Ledger with(List<Value> next) {
    if (next == values) {
      return this;
    }
    return next.isEmpty() ? EMPTY : new Ledger(EMPTY, EMPTY, next);
  }

  private Ledger with(Ledger newLow, Ledger newHigh) {
    if (newLow == low && newHigh == high) {
      return this;
    }
    return newLow == EMPTY && newHigh == EMPTY ? EMPTY : new Ledger(newLow, newHigh, List.of());
  }

  List<Value> get(int group, int bit) {
    return bit == 0 ? values : ((group & bit) == 0 ? low : high).get(group, bit >> 1);
  }

  Ledger set(int group, int bit, List<Value> next) {
    if (bit == 0) {
      return with(next);
    }
    return (group & bit) == 0
        ? with(low.set(group, bit >> 1, next), high)
        : with(low, high.set(group, bit >> 1, next));
  }

  /** Changes the groups in which a variable inside {@code scope} or more scopes names a value. */
  Ledger changeInside(int scope, UnaryOperator<List<Value>> change) {
    if (deepestScope < scope) {
      return this;
    }
    return values.isEmpty()
        ? with(low.changeInside(scope, change), high.changeInside(scope, change))
        : with(change.apply(values));
  }

  /** Changes the groups in which a value owes a use. */
  Ledger changeOwing(UnaryOperator<List<Value>> change) {
    if (!owes) {
      return this;
    }
    return values.isEmpty()
        ? with(low.changeOwing(change), high.changeOwing(change))
        : with(change.apply(values));
  }

  /** Joins {@code other} in, but for what it shares with a ledger that was joined before. */
  Ledger join(Ledger other, Ledger joined, BinaryOperator<List<Value>> join) {
    if (other == this || other == joined || other == EMPTY) {
      return this;
    }
    if (this == EMPTY) {
      return other;
    }
    return values.isEmpty()
        ? with(low.join(other.low, joined.low, join), high.join(other.high, joined.high, join))
        : with(join.apply(values, other.values));
  }
}
