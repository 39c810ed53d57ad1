package dev.graded.processor.derive;

import dev.graded.processor.model.Form;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A form that a value of the subject can hold, and where.
 *
 * @param component the component, of the subject or of a type that it mentions, whose type has it
 */
record Sighting(Form form, boolean holdsElement, Set<Place> places, Path component) {
  /** The components on the way down from the subject. Equal by identity, since it may be long. */
  static final class Path {
    static final Path ROOT = new Path(null, "");

    private final @Nullable Path parent;
    private final String name;

    private Path(@Nullable Path parent, String name) {
      this.parent = parent;
      this.name = name;
    }

    Path then(String component) {
      return new Path(this, component);
    }

    @Override
    public String toString() {
      Deque<String> names = new ArrayDeque<>();
      for (Path step = this; step.parent != null; step = step.parent) {
        names.push(step.name);
      }
      return String.join(".", names);
    }
  }

  enum Place {
    BORROWED,
    HIDDEN,
    ARGUMENT,
    RESULT,
    BOX
  }

  boolean in(Place place) {
    return places.contains(place);
  }
}
