package dev.graded.processor.check.body;

import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import java.util.Set;

/**
 * What a tracked value allows. A grade variable that allows no count has {@code min > max}: it can
 * only be moved.
 *
 * @param reusable whether it stays usable after a move
 * @param what the words after "token is"
 * @param limit the words after "so it"
 * @param ender the method that ends a resource, if that is known; otherwise empty
 */
public record Budget(
    Kind kind,
    long min,
    long max,
    boolean reusable,
    String what,
    String limit,
    String ender,
    Set<Trait> traits) {
  public static final Usage ONCE = Usage.SEMIRING.one();
  public static final Usage ANY = Usage.SEMIRING.unrestricted();

  /** What counts as a use. */
  public enum Kind {
    BOX,
    /** Its other methods are free. */
    RESOURCE,
    /** Each mention is a use. */
    COUNTED,
    /** A record, sealed type or container with tracked parts. */
    HOLDER,
    /** A borrowed value of a type that may hide a resource. */
    UNSEEN,
    /** What was revealed of a labelled box. It has no uses, and only may not be shown. */
    SECRET
  }

  /** What else the rules ask of a value. */
  public enum Trait {
    /** No annotation asks for it to be tracked, so where its owner is unclear, nothing is owed. */
    UNMARKED,
    /**
     * Only a contract says that it is a resource, so messages do not speak of annotations or
     * grades.
     */
    BY_CONTRACT,
    /**
     * A shipped line makes it a resource, though it is not closeable. It is owed only where that is
     * certain.
     */
    LISTED,
    /** Try-with-resources can close it. */
    CLOSEABLE,
    /** A second close is harmless. */
    RECLOSES,
    /** A list, map, optional or array, whose one part stands for all of its items. */
    CONTAINER,
    /** It is or holds a resource, so in strict code an exception may not abandon it. */
    NEEDS_CLOSING,
    /**
     * A holder of resources and of nothing else, so a failed end leaves it in doubt as it does
     * them.
     */
    ONLY_RESOURCES
  }

  public static Budget of(Kind kind, Usage uses, String what, Trait... traits) {
    return new Budget(
        kind,
        uses.min(),
        uses.max(),
        uses.max() == Uses.UNBOUNDED,
        what,
        limit(uses),
        "",
        Set.of(traits));
  }

  public Budget endedBy(String method) {
    return new Budget(kind, min, max, reusable, what, limit, method, traits);
  }

  /** Whether no annotation makes it a resource, or a holder of some. */
  public boolean isPlain() {
    return is(Trait.UNMARKED) || is(Trait.BY_CONTRACT);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether a move is one more use, rather than the end of the value. */
  public boolean countsMoves() {
    return kind == Kind.COUNTED || (kind == Kind.RESOURCE && max != 1);
  }

  /** An interval of uses, as the words after "so it". */
  public static String limit(Usage uses) {
    if (uses.max() == 0) {
      return "may not be used";
    }
    if (uses.min() == uses.max()) {
      return "must be used exactly " + times(uses.min());
    }
    if (uses.max() == Uses.UNBOUNDED) {
      return "must be used at least " + times(uses.min());
    }
    return uses.min() == 0
        ? "may be used at most " + times(uses.max())
        : "must be used " + uses.min() + " to " + uses.max() + " times";
  }

  /** A count in words. */
  public static String times(long count) {
    if (count == Uses.UNBOUNDED) {
      return "any number of times";
    }
    return count == 1 ? "once" : count == 2 ? "twice" : count + " times";
  }
}
