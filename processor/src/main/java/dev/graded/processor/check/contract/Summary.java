package dev.graded.processor.check.contract;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What the body of a method or initializer does, as its callers see it.
 *
 * @param gives where its results come from
 * @param acquires the locks and their like that it leaves held
 * @param releases those that it lets go of, and has not acquired
 */
public record Summary(
    Handling receiver,
    List<Handling> parameters,
    Set<Gives> gives,
    FieldEffects fields,
    Set<AccessPath> acquires,
    Set<AccessPath> releases) {
  /** Of a method that is still being worked out: so far, no path gets through it. */
  public static final Summary PENDING =
      new Summary(Handling.UNKNOWN, List.of(), Set.of(), FieldEffects.NONE, Set.of(), Set.of());

  /** More locks than this are not passed on to callers, which bounds the work. */
  public static final int MOST_LOCKS = 6;

  /** Where a result comes from. */
  public enum Gives {
    NEW,
    /** It is new, and holds nothing yet. */
    EMPTY,
    /** It may be new. */
    UNCLEAR,
    /** It is new, and is also kept somewhere. */
    REGISTERED,
    FIELD,
    /** It is the receiver or an argument. */
    GIVEN,
    /** It is a new wrapper, or has nothing to release. */
    HOLLOW,
    /** It belongs to someone else. */
    SHARED,
    /** An implementation that cannot be read gives it. */
    UNREAD
  }

  @SuppressWarnings("ReferenceEquality") // A method that does nothing has an equal summary.
  public boolean isPending() {
    return this == PENDING;
  }

  /**
   * Whether nothing can be said of its result. That is new if any implementation makes a new one.
   */
  public boolean givesTheUnknown() {
    return gives.contains(Gives.UNREAD) && !gives.contains(Gives.NEW);
  }

  public Handling parameter(int index) {
    return parameters.isEmpty()
        ? Handling.UNKNOWN
        : parameters.get(Math.min(index, parameters.size() - 1));
  }

  /**
   * What two implementations of one method agree on. A result may come from where either's does.
   */
  public Summary join(Summary other) {
    if (isPending() || other.isPending()) {
      return isPending() ? other : this;
    }
    List<Handling> both = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      both.add(parameter(i).join(other.parameter(i)));
    }

    return new Summary(
        receiver.join(other.receiver),
        both,
        union(gives, other.gives),
        fields.join(other.fields),
        common(acquires, other.acquires),
        releases.size() < MOST_LOCKS ? union(releases, other.releases) : releases);
  }

  /** The same, beside an implementation of which nothing is known. */
  public Summary withUnread() {
    return join(
        new Summary(
            Handling.UNKNOWN,
            List.of(),
            Set.of(Gives.UNREAD),
            FieldEffects.NONE,
            Set.of(),
            Set.of()));
  }

  static <T> Set<T> union(Set<T> one, Set<T> other) {
    if (one.containsAll(other)) {
      return one;
    }
    Set<T> both = new LinkedHashSet<>(one);
    both.addAll(other);
    return both;
  }

  static <T> Set<T> common(Set<T> one, Set<T> other) {
    Set<T> both = new LinkedHashSet<>(one);
    both.retainAll(other);
    return both;
  }
}
