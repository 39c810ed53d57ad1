package dev.graded.processor.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * The place that each name stands for.
 *
 * <p>A pattern binding is another name for the place that was tested. That no longer holds once the
 * tested variable is assigned, as in {@code list = cons.tail(); cons.head().close();}. Such a
 * binding is noted as detached, and the graph is built again with the value moved into it.
 */
final class Variables {
  private final Map<Element, Place> places = new HashMap<>();
  private final Map<Element, Integer> assignmentsAtBinding = new HashMap<>();
  private final Map<Element, List<Place>> lent = new HashMap<>();
  private final Set<Element> detached;

  Variables(Set<Element> detached) {
    this.detached = detached;
  }

  void define(Element variable, @Nullable Place place) {
    if (place != null) {
      places.put(variable, place);
    }
  }

  void alias(Element binding, Place place) {
    places.put(binding, place);
    assignmentsAtBinding.put(binding, place.root.assignments);
    place.alias(binding.getSimpleName().toString());
  }

  boolean isDetached(Element binding) {
    return detached.contains(binding);
  }

  @Nullable Place read(@Nullable Element variable) {
    Place place = places.get(variable);
    Integer then = place == null ? null : assignmentsAtBinding.get(variable);
    if (place != null && then != null && then != place.root.assignments) {
      detached.add(variable);
    }
    return place;
  }

  /** The place that an assignment to the variable writes. */
  @Nullable Place target(@Nullable Element variable) {
    if (assignmentsAtBinding.containsKey(variable)) {
      detached.add(variable);
    }
    return places.get(variable);
  }

  /** Notes the places that the lambda in a variable looks at whenever it runs. */
  void lend(Element variable, List<Place> borrowed) {
    lent.put(variable, borrowed);
  }

  List<Place> lentTo(@Nullable Element variable) {
    return lent.getOrDefault(variable, List.of());
  }
}
