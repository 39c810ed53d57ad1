package dev.graded.processor.check.contract;

import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Link;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * What a method does with its receiver, or with one argument.
 *
 * @param known whether the value was followed, and all that may run agree on it
 * @param mayTake whether some path is known to end it or keep it
 * @param onReturn its states on the paths that return
 * @param onThrow the same for the paths that throw
 * @param fields the fields of {@code this} in which it is left
 * @param result how the result may stand for it
 * @param opens whether it may be made to hold a resource
 * @param runs how often it runs, if it is a function and that is known
 */
public record Handling(
    boolean known,
    boolean mayTake,
    Set<End> onReturn,
    Set<End> onThrow,
    Map<Element, Link> fields,
    @Nullable Link result,
    boolean opens,
    @Nullable Usage runs) {
  public static final Handling UNKNOWN =
      new Handling(false, false, Set.of(), Set.of(), Map.of(), null, false, null);

  /** The state of a value where a method ends. */
  public enum End {
    OPEN,
    CLOSED,
    /** Something keeps it, or has ended it in another way. */
    KEPT,
    /** It is open, and in a field of {@code this}. */
    HELD
  }

  /** Whether some of these paths end it or hand it on. */
  public static boolean pays(Set<End> ends) {
    return ends.contains(End.CLOSED) || ends.contains(End.KEPT);
  }

  /** Whether every path that returns ends it or hands it on. */
  public boolean alwaysPays() {
    return pays(onReturn) && !onReturn.contains(End.OPEN) && !onReturn.contains(End.HELD);
  }

  /**
   * Whether a caller may leave it to the method. Where it is only guessed to be kept, that must be
   * so on all paths.
   */
  public boolean isTrusted() {
    return mayTake ? pays(onReturn) : alwaysPays();
  }

  /** Whether something still has it, open, when the method returns. */
  boolean keeps() {
    return onReturn.contains(End.KEPT) || onReturn.contains(End.HELD);
  }

  private boolean takes() {
    return pays(onReturn) || !fields.isEmpty() || result != null;
  }

  /** What two implementations of one method agree on. One that never returns agrees with any. */
  Handling join(Handling other) {
    boolean agreed =
        known
            && other.known
            && (onReturn.isEmpty() || other.onReturn.isEmpty() || takes() == other.takes());
    Map<Element, Link> both = new LinkedHashMap<>(fields);
    both.putAll(other.fields);
    Usage often =
        runs == null || other.runs == null
            ? null
            : new Usage(
                Math.min(runs.min(), other.runs.min()), Math.max(runs.max(), other.runs.max()));
    return new Handling(
        agreed,
        mayTake || other.mayTake,
        Summary.union(onReturn, other.onReturn),
        Summary.union(onThrow, other.onThrow),
        both,
        either(result, other.result),
        opens && other.opens,
        often);
  }

  /** The weaker of two ways in which a result may stand for a value. */
  public static @Nullable Link either(@Nullable Link one, @Nullable Link other) {
    return one == null || (other != null && other.compareTo(one) > 0) ? other : one;
  }
}
