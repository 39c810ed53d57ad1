package dev.graded.processor.check.body;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a variable holds a secret.
 *
 * @param taken the component of the secret that it has, or empty for all of it
 * @param placed the slots that lead from the variable to that, outermost first; none if it is that
 */
public record Route(String taken, List<String> placed) {
  public static final Route WHOLE = new Route("", List.of());

  /** The slot of an item with no constant key. */
  public static final String ANY = "*";

  /** Starts the slot of a component that its record's own {@code toString} may hide. */
  public static final String HIDDEN = "!";

  private static final int DEEPEST = 3;

  /** How one value is made from another. */
  public record Turn(Kind kind, String slot) {
    /** It is text that shows all of the other. */
    public static final Turn TEXT = new Turn(Kind.TEXT, "");

    /** It has the same slots as the other. */
    public static final Turn SAME = new Turn(Kind.SAME, "");

    /** What a turn does. */
    public enum Kind {
      TEXT,
      SAME,
      TAKE,
      PUT
    }

    public static Turn take(String slot) {
      return slot.isEmpty() ? SAME : new Turn(Kind.TAKE, slot);
    }

    public static Turn put(String slot) {
      return new Turn(Kind.PUT, slot);
    }
  }

  /** Whether printing the variable prints the secret. */
  public boolean isVisible() {
    return placed.stream().noneMatch(slot -> slot.startsWith(HIDDEN));
  }

  /** Null if the secret does not get into the new value. */
  public @Nullable Route after(Turn turn) {
    return switch (turn.kind) {
      case SAME -> this;
      case TEXT -> placed.isEmpty() ? this : isVisible() ? new Route(taken, List.of()) : null;
      case PUT ->
          new Route(
              taken, Stream.concat(Stream.of(turn.slot), placed.stream()).limit(DEEPEST).toList());
      case TAKE -> take(turn.slot);
    };
  }

  private @Nullable Route take(String slot) {
    if (placed.isEmpty()) {
      return taken.isEmpty() ? new Route(slot, placed) : this;
    }
    String first = placed.get(0);
    return slot.equals(ANY)
            || first.equals(ANY)
            || first.equals(slot)
            || first.equals(HIDDEN + slot)
        ? new Route(taken, placed.subList(1, placed.size()))
        : null;
  }

  @SuppressWarnings("ReferenceEquality") // Only secrets have another route than the one constant.
  public boolean matches(Route other) {
    return this == other || (taken.equals(other.taken) && placed.equals(other.placed));
  }

  /** A route that covers both. */
  public Route join(Route other) {
    if (matches(other)) {
      return this;
    }
    return new Route(
        taken.equals(other.taken) ? taken : "",
        placed.equals(other.placed)
            ? placed
            : isVisible() || other.isVisible() ? List.of() : List.of(HIDDEN));
  }
}
