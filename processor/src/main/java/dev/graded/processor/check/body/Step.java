package dev.graded.processor.check.body;

import dev.graded.grade.Usage;
import dev.graded.processor.check.graph.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One instruction of a body. */
public sealed interface Step {
  /**
   * The variable stops naming what it named, and names the values of the sources.
   *
   * @param fresh whether it also gets a new value of its own
   */
  record Assign(Variable variable, boolean fresh, List<Source> sources, Site at) implements Step {}

  /**
   * What an assigned variable comes to stand for.
   *
   * @param loose whether the variable's type is untracked, so that what is done through it alone is
   *     never an error
   * @param turn what becomes of a secret
   */
  record Source(Place place, Link link, boolean loose, Route.Turn turn) {
    public Source(Place place, Link link, boolean loose) {
      this(place, link, loose, link == Link.CARRIES ? Route.Turn.TEXT : Route.Turn.SAME);
    }
  }

  /**
   * Something is done with the values at a place.
   *
   * @param cost the uses of one occurrence
   * @param by the method that does it, or empty
   * @param advice how to say that the method does something else
   */
  record Use(
      Act act,
      Place place,
      Usage cost,
      Repetition repetition,
      String by,
      @Nullable Advice advice,
      Site at)
      implements Step {}

  /** The container owes its uses anew, if the item owes any. */
  record Fill(Place container, Place item) implements Step {}

  /** This path is taken only if the values at the place are in the given state. */
  record Assume(Place place, State state) implements Step {}

  /**
   * This path is taken only if a sealed value has one of some constructors.
   *
   * @param possible a flag for each of those, which says of each value apart that it may be that
   *     one
   * @param others the same for the other constructors
   */
  record Narrow(Place place, List<Flag> possible, List<Flag> others) implements Step {}

  /** What a branch tells of a value. */
  enum State {
    /** There is none: the variable is null, or the part belongs to another constructor. */
    ABSENT,
    OPEN,
    /** It is closed or empty, so it owes nothing. */
    CLOSED
  }

  /** The flag gets a value, which is unknown if it is null. */
  record SetFlag(Flag flag, @Nullable Boolean value) implements Step {}

  /** This path is taken only if the flag has the value. */
  record TestFlag(Flag flag, boolean value) implements Step {}

  /** The variables end that lie inside {@code scope} or more scopes. */
  record Leave(int scope, Way way) implements Step {}

  /**
   * An exception came this way that may or may not be caught. What it excuses is no longer owed.
   */
  record Abandon(Way way) implements Step {}

  /**
   * From here on, an exception that nothing declares does not excuse what is owed, or does so
   * again.
   */
  record Risk(boolean taken) implements Step {}

  /** How control leaves a scope. */
  enum Way {
    NORMAL,
    /** By an exception that strict code throws or sees declared, which excuses no resource. */
    DECLARED,
    /** By any other exception, which excuses all that is not at {@link Risk}. */
    THROWN;

    public boolean excuses(Part part) {
      return this == THROWN
          || (this == DECLARED
              && (!part.budget().is(Budget.Trait.NEEDS_CLOSING)
                  || part.ownership() == Ownership.WRAPPED));
    }
  }

  /**
   * Marks where a way out starts, for messages.
   *
   * @param exception the simple name of its class, or empty for a jump
   * @param scope how many scopes are still open where a jump ends
   */
  record Exit(Site at, String exception, int scope) implements Step {
    /** Stands for the class of an exception that nothing declares. */
    public static final String UNDECLARED = "an unchecked exception";
  }

  /**
   * Changes nothing. The solution says which values are at the place, and what has become of them.
   */
  record Observe(Place place, Moment moment) implements Step {
    public boolean onAThrow() {
      return moment == Moment.DECLARED_THROW;
    }
  }

  /** When a value is observed. */
  enum Moment {
    RESULT,
    RETURN,
    DECLARED_THROW,
    OTHER_THROW,
    SHOWN
  }
}
