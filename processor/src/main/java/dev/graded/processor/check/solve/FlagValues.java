package dev.graded.processor.check.solve;

import dev.graded.processor.check.body.Flag;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The flags whose values are known on some paths. Immutable. */
final class FlagValues {
  static final FlagValues UNKNOWN = new FlagValues(new BitSet());

  /** Two bits a flag: it is known to be false, and it is known to be true. */
  private final BitSet known;

  private FlagValues(BitSet known) {
    this.known = known;
  }

  private static int bit(Flag flag, boolean value) {
    return 2 * flag.index() + (value ? 1 : 0);
  }

  /** Adds a flag to a mask for {@link #only}. */
  static void include(BitSet mask, Flag flag) {
    mask.set(bit(flag, false), bit(flag, true) + 1);
  }

  boolean allows(Flag flag, boolean value) {
    return !known.get(bit(flag, !value));
  }

  FlagValues with(Flag flag, @Nullable Boolean value) {
    BitSet next = (BitSet) known.clone();
    next.clear(bit(flag, false), bit(flag, true) + 1);
    if (value != null) {
      next.set(bit(flag, value));
    }
    return of(next);
  }

  /** What is known on both paths. */
  FlagValues join(FlagValues other) {
    return only(other.known);
  }

  FlagValues only(BitSet mask) {
    if (known.isEmpty()) {
      return this;
    }
    BitSet next = (BitSet) known.clone();
    next.and(mask);
    return of(next);
  }

  private FlagValues of(BitSet next) {
    return next.equals(known) ? this : new FlagValues(next);
  }
}
