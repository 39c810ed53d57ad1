package dev.graded.processor.check;

import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import org.jspecify.annotations.Nullable;

/**
 * The uses of one place so far, over all the paths on which it has a value.
 *
 * @param min the fewest, or unbounded where it was handed on whole
 * @param last an earlier use to show in a message
 */
record Tally(Place place, long min, long max, boolean moved, @Nullable Event last) {
  static Tally fresh(Place place) {
    return new Tally(place, 0, 0, false, null);
  }

  static long add(long a, long b) {
    return Usage.SEMIRING.plus(new Usage(0, a), new Usage(0, b)).max();
  }

  /** Whether some path must still use it. Once a holder is opened, its parts owe instead. */
  boolean owes() {
    return min < place.budget.min()
        && place.ownership() == Place.Ownership.OWNED
        && place.parts.isEmpty();
  }

  /** The tally of either path. It is this very one if the other adds nothing. */
  Tally join(Tally other) {
    boolean worse = (other.moved && !moved) || other.max > max;
    return !worse && other.min >= min && (last != null || other.last == null)
        ? this
        : new Tally(
            place,
            Math.min(min, other.min),
            Math.max(max, other.max),
            moved || other.moved,
            last == null || (worse && (other.moved || !moved)) ? other.last : last);
  }

  Tally widened() {
    return new Tally(place, min, Uses.UNBOUNDED, moved, last);
  }

  Tally forgiven() {
    return new Tally(place, Uses.UNBOUNDED, max, moved, last);
  }

  /** Whether the event is a number of uses, rather than a move of the whole grade. */
  boolean counts(Event event) {
    return event.kind() != Event.Kind.MOVE || place.budget.countsMoves();
  }

  /** Whether the event ends the value, so that nothing may follow. */
  boolean isEndedBy(Event event) {
    return (event.kind() == Event.Kind.FINISH || !counts(event))
        && !place.budget.reusable()
        && event.runs().max() > 0;
  }

  /** The tally after a use, a finish or a move. */
  Tally spend(Event event) {
    Usage total = event.total();
    boolean ended = moved || isEndedBy(event);
    return counts(event)
        ? new Tally(place, add(min, total.min()), add(max, total.max()), ended, event)
        : new Tally(place, total.min() > 0 ? Uses.UNBOUNDED : min, max, ended, event);
  }
}
