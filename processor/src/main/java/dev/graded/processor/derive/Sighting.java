package dev.graded.processor.derive;

import dev.graded.processor.model.Form;
import java.util.Set;

/**
 * A form that a value of the subject can hold, and where.
 *
 * @param component the component, of the subject or of a type that it mentions, whose type has it
 */
record Sighting(Form form, boolean holdsElement, Set<Place> places, String component) {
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
