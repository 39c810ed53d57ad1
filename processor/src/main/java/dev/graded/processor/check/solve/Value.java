package dev.graded.processor.check.solve;

import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Part;
import dev.graded.processor.check.body.Place;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.graph.Site;
import org.jspecify.annotations.Nullable;

/**
 * One box, resource or part, on the paths on which it has the same names and is in a like state.
 *
 * <p>Values are followed one by one, so a path on which a value has other names, or has been
 * closed, is another {@code Value}. Each keeps the flags that its paths agree on. That is how a
 * success flag is followed with no need to try each combination of flags.
 *
 * @param blurred whether it stands for paths with different names, as there were too many
 * @param displaced the assignment that took it out of the last variable that cared for it
 * @param wrapper the variable that wrapped it and has ended, if nothing has used it since
 */
@SuppressWarnings("ReferenceEquality") // What gains nothing stays the same object.
record Value(
    Part part,
    Names names,
    Tally tally,
    FlagValues flags,
    boolean blurred,
    @Nullable Site displaced,
    @Nullable Variable wrapper) {

  Budget budget() {
    return part.budget();
  }

  boolean isSecret() {
    return budget().kind() == Budget.Kind.SECRET;
  }

  /** Whether some path must still use it, if this method turns out to answer for it. */
  boolean owes() {
    return owesOnceOpen() && (tally.opened() || part.ownership() != Ownership.DORMANT);
  }

  boolean owesOnceOpen() {
    return tally.paid() < budget().min()
        && !part.isOpened()
        && !part.ownership().isBorrowed()
        && part.ownership() != Ownership.SHARED
        && part.ownership() != Ownership.HOLLOW;
  }

  /** The name under which a place means this value, if it does. */
  @Nullable Name nameAt(Place place) {
    Name name = names.find(place.variable());
    return name != null && (isSecret() || !name.holds() || place.covers(part)) ? name : null;
  }

  Value with(Tally next) {
    return next == tally ? this : new Value(part, names, next, flags, blurred, displaced, wrapper);
  }

  Value with(Names next) {
    return next == names ? this : new Value(part, next, tally, flags, blurred, displaced, wrapper);
  }

  Value with(FlagValues next) {
    return next == flags ? this : new Value(part, names, tally, next, blurred, displaced, wrapper);
  }

  Value displacedAt(Site assignment) {
    return new Value(part, names, tally, flags, blurred, assignment, wrapper);
  }

  Value leftBy(@Nullable Variable last) {
    return last == wrapper ? this : new Value(part, names, tally, flags, blurred, displaced, last);
  }

  /** Whether the two are to be joined where their paths meet. */
  boolean isLike(Value other) {
    return part == other.part
        && (blurred
            || other.blurred
            || (tally.fates() == other.tally.fates()
                && owes() == other.owes()
                && (!budget().is(Budget.Trait.UNMARKED)
                    || (tally.paid() == 0) == (other.tally.paid() == 0))
                && (tally.max() == 0) == (other.tally.max() == 0)
                && names.matches(other.names)));
  }

  /** The value on either path. It is this very one if the other adds nothing. */
  Value join(Value other, boolean blur) {
    Names bothNames = names.join(other.names);
    Tally bothTallies = tally.join(other.tally);
    FlagValues bothFlags = flags.join(other.flags);
    boolean vague = blur || blurred || other.blurred;
    return bothNames == names && bothTallies == tally && bothFlags == flags && vague == blurred
        ? this
        : new Value(part, bothNames, bothTallies, bothFlags, vague, displaced, wrapper);
  }
}
