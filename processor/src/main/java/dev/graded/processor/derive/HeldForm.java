package dev.graded.processor.derive;

import dev.graded.processor.model.TypeForm;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A form that a value of the subject can hold, and where.
 *
 * @param component the component, of the subject or of a type that it mentions, whose type has it
 */
record HeldForm(TypeForm form, boolean holdsElement, Set<Place> places, Path component) {
  /** The components on the way down from the subject. Equal by identity, since it may be long. */
  static final class Path {
    static final Path ROOT = new Path(null, "one of its constructors");

    private final @Nullable Path parent;
    private final String name;

    private Path(@Nullable Path parent, String name) {
      this.parent = parent;
      this.name = name;
    }

    Path then(String component) {
      return new Path(this, component);
    }

    /** The way into a constructor that has no components. */
    Path inside(String constructor) {
      return equals(ROOT) ? new Path(null, "a part of " + constructor) : this;
    }

    /** Whether the way starts at a component of the subject. */
    boolean isComponent() {
      return parent != null && start().equals(ROOT);
    }

    private Path start() {
      Path step = this;
      while (step.parent != null) {
        step = step.parent;
      }
      return step;
    }

    @Override
    public String toString() {
      if (!isComponent()) {
        return start().name;
      }
      Deque<String> names = new ArrayDeque<>();
      for (Path step = this; step.parent != null; step = step.parent) {
        names.push(step.name);
      }
      return "component " + String.join(".", names);
    }
  }

  enum Place {
    BORROWED,
    /** Inside a type that nothing can open. */
    HIDDEN,
    /** Inside a type that only drop goes into. Nothing else minds what is there. */
    UNOPENED,
    /** Among the parts that such a type states, which drop meets again inside it. */
    STATED,
    /** Inside a constructor that is passed on whole. */
    WHOLE,
    /** Inside a constructor that is a resource, and so answers for what it holds. */
    RESOURCE,
    ARGUMENT,
    RESULT,
    /** Inside a box that holds an element. */
    BOX,
    /** Inside a box that holds none, which no combinator opens. */
    CONSTANT_BOX
  }

  boolean in(Place place) {
    return places.contains(place);
  }

  /** Whether this is a constructor of the subject itself, and no part of one. */
  boolean isSubject() {
    return component.equals(Path.ROOT);
  }

  /**
   * Whether a drop answers for this form: nobody else does, and no function or box is around it.
   */
  boolean isOwned() {
    return isHeld() && !isBoxed();
  }

  /** Whether it would be owned but for a box around it. */
  boolean isLeftInBox() {
    return isHeld() && isBoxed();
  }

  private boolean isHeld() {
    return !(in(Place.BORROWED)
        || in(Place.STATED)
        || in(Place.RESOURCE)
        || in(Place.ARGUMENT)
        || in(Place.RESULT));
  }

  private boolean isBoxed() {
    return in(Place.BOX) || in(Place.CONSTANT_BOX);
  }
}
