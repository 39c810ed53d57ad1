package dev.graded.processor.check.solve;

import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import dev.graded.processor.check.body.Step;
import org.jspecify.annotations.Nullable;

/**
 * What has happened to a value so far, over some paths.
 *
 * @param paid the fewest uses, or unbounded where it was handed on or its debt was cancelled
 * @param min the fewest real uses
 * @param fates the ways in which it may have ended, as a mask
 * @param firm whether it may have ended under a name that is not loose
 * @param opened whether a call may have made it hold a resource
 * @param atRisk whether it is on the path of an exception that does not excuse it
 * @param last an earlier use to show in a message
 */
public record Tally(
    long paid,
    long min,
    long max,
    int fates,
    boolean firm,
    boolean opened,
    boolean atRisk,
    Step.@Nullable Use last) {
  static final Tally FRESH = new Tally(0, 0, 0, 0, false, false, false, null);

  static long add(long a, long b) {
    return a > Uses.UNBOUNDED - b ? Uses.UNBOUNDED : a + b;
  }

  public boolean mayHaveEnded() {
    return fates != 0;
  }

  /** The tally of either path. It is this very one if the other adds nothing. */
  Tally join(Tally other) {
    boolean worse = (other.fates & ~fates) != 0 || other.max > max;
    if (!worse
        && other.paid >= paid
        && other.min >= min
        && (firm || !other.firm)
        && (opened || !other.opened)
        && (atRisk || !other.atRisk)
        && (last != null || other.last == null)) {
      return this;
    }
    return new Tally(
        Math.min(paid, other.paid),
        Math.min(min, other.min),
        Math.max(max, other.max),
        fates | other.fates,
        firm || other.firm,
        opened || other.opened,
        atRisk || other.atRisk,
        last == null || (worse && (other.fates != 0 || fates == 0)) ? other.last : last);
  }

  Tally widened() {
    return new Tally(paid, min, Uses.UNBOUNDED, fates, firm, opened, atRisk, last);
  }

  Tally marked(boolean nowOpened, boolean nowAtRisk) {
    return nowOpened == opened && nowAtRisk == atRisk
        ? this
        : new Tally(paid, min, max, fates, firm, nowOpened, nowAtRisk, last);
  }

  Tally forgiven() {
    return withPaid(Uses.UNBOUNDED);
  }

  Tally withPaid(long uses) {
    return uses == paid ? this : new Tally(uses, min, max, fates, firm, opened, atRisk, last);
  }

  Tally withFates(int others) {
    return new Tally(paid, min, max, others, firm, opened, atRisk, last);
  }

  Tally endedAs(Fate fate, boolean loosely) {
    return new Tally(paid, min, max, fates | fate.bit(), firm || !loosely, opened, atRisk, last);
  }

  Tally used(Usage uses, Step.Use step) {
    // What ended the value explains more than any use after that.
    Step.Use shown = (fates & ~Fate.DOUBTFUL.bit()) == 0 ? step : last;
    return new Tally(
        add(paid, uses.min()),
        add(min, uses.min()),
        add(max, uses.max()),
        fates,
        firm,
        opened,
        atRisk,
        shown);
  }
}
