package dev.graded.processor.check.solve;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;

/** A way in which a value may have ended. */
enum Fate {
  MOVED,
  /** It went into a field, where it may still be looked at. */
  STORED,
  CLOSED,
  CLOSED_BY_WRAPPER,
  CONSUMED,
  /** The call that was to end it failed. */
  DOUBTFUL;

  /** This fate as a set, which is a mask. */
  @SuppressWarnings("EnumOrdinal") // Masks are never stored, and any distinct bits will do.
  int bit() {
    return 1 << ordinal();
  }

  /** The fates that a value's own word that it is open rules out. */
  static int closed() {
    return CLOSED.bit() | CLOSED_BY_WRAPPER.bit() | CONSUMED.bit() | DOUBTFUL.bit();
  }

  /** The fate that an act gives a value which it ends. */
  static Fate of(Act act, Budget budget, Link link) {
    if (budget.kind() == Budget.Kind.BOX) {
      return MOVED;
    }
    return switch (act) {
      case STORE -> STORED;
      case CLOSE, AUTO_CLOSE -> link.wraps() ? CLOSED_BY_WRAPPER : CLOSED;
      case CONSUME -> CONSUMED;
      case DISPOSE -> budget.is(Budget.Trait.UNMARKED) ? DOUBTFUL : MOVED;
      default -> MOVED;
    };
  }

  /** The fates after which an act is still allowed. */
  static int allowedBefore(Act act, Budget budget) {
    if (!act.spends()) {
      return act == Act.OWN ? 0 : STORED.bit();
    }
    if (act == Act.DISPOSE && budget.is(Budget.Trait.UNMARKED)) {
      return ~0;
    }
    int allowed = act == Act.STORE ? 0 : DOUBTFUL.bit();
    if (act == Act.AUTO_CLOSE) {
      allowed |= CONSUMED.bit() | CLOSED_BY_WRAPPER.bit();
    }
    if ((act == Act.CLOSE || act == Act.AUTO_CLOSE) && budget.is(Budget.Trait.RECLOSES)) {
      allowed |= CLOSED.bit() | CLOSED_BY_WRAPPER.bit();
    }
    return allowed;
  }
}
