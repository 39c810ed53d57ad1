package dev.graded.processor.check;

import static java.util.Objects.requireNonNull;

import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The tallies of all places at one point, as an immutable binary tree over their slots. Ledgers
 * share the subtrees that they agree on, so a step or a join costs only as much as it changes. That
 * keeps a method with thousands of variables linear.
 */
@SuppressWarnings("ReferenceEquality") // Sharing is the point.
final class Ledger {
  static final Ledger EMPTY = new Ledger();

  private final Ledger low;
  private final Ledger high;
  private final @Nullable Tally tally;
  private final boolean owes;

  private Ledger() {
    low = this;
    high = this;
    tally = null;
    owes = false;
  }

  private Ledger(Ledger low, Ledger high, @Nullable Tally tally) {
    this.low = low;
    this.high = high;
    this.tally = tally;
    this.owes = tally != null ? tally.owes() : low.owes || high.owes;
  }

  /** The bit of a slot that picks the first branch, where there are {@code slots} in all. */
  static int topBit(int slots) {
    return Integer.highestOneBit(slots);
  }

  private static Ledger leaf(@Nullable Tally tally) {
    return tally == null ? EMPTY : new Ledger(EMPTY, EMPTY, tally);
  }

  private Ledger with(Ledger newLow, Ledger newHigh) {
    if (newLow == low && newHigh == high) {
      return this;
    }
    return newLow == EMPTY && newHigh == EMPTY ? EMPTY : new Ledger(newLow, newHigh, null);
  }

  /** The tally of a slot, or null if the place has no value. */
  @Nullable Tally get(int slot, int bit) {
    return bit == 0 ? tally : ((slot & bit) == 0 ? low : high).get(slot, bit >> 1);
  }

  Ledger set(int slot, int bit, @Nullable Tally value) {
    if (bit == 0) {
      return leaf(value);
    }
    return (slot & bit) == 0
        ? with(low.set(slot, bit >> 1, value), high)
        : with(low, high.set(slot, bit >> 1, value));
  }

  /** Only the slots before {@code slot}. */
  Ledger before(int slot, int bit) {
    if (bit == 0 || this == EMPTY) {
      return EMPTY;
    }
    return (slot & bit) == 0
        ? with(low.before(slot, bit >> 1), EMPTY)
        : with(low, high.before(slot, bit >> 1));
  }

  /**
   * Joins {@code other} in, but for what it shares with a ledger that was {@code joined} before.
   */
  Ledger join(Ledger other, Ledger joined, BinaryOperator<Tally> join) {
    if (other == this || other == joined || other == EMPTY) {
      return this;
    }
    if (this == EMPTY) {
      return other;
    }
    if (tally != null) {
      Tally both = join.apply(tally, requireNonNull(other.tally));
      return both == tally ? this : leaf(both);
    }
    return with(low.join(other.low, joined.low, join), high.join(other.high, joined.high, join));
  }

  Ledger forgiven() {
    if (!owes) {
      return this;
    }
    return tally != null ? leaf(tally.forgiven()) : with(low.forgiven(), high.forgiven());
  }

  /** Visits the tallies that owe a use, from {@code slot} on. */
  void debts(int slot, int bit, Consumer<Tally> visit) {
    if (owes && tally != null) {
      visit.accept(tally);
    } else if (owes) {
      boolean skipLow = (slot & bit) != 0;
      if (!skipLow) {
        low.debts(slot, bit >> 1, visit);
      }
      high.debts(skipLow ? slot : 0, bit >> 1, visit);
    }
  }
}
