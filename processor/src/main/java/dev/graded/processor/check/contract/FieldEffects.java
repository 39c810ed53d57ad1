package dev.graded.processor.check.contract;

import dev.graded.processor.check.graph.Site;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;

/**
 * What a call on {@code this} does with the fields that are followed.
 *
 * @param emptied those that hold nothing owed when it returns
 * @param ended those whose value it may end or give away
 * @param closed those of them that it may leave unusable
 * @param usable those that it may leave as they were
 * @param assigned those that it may assign
 * @param filled those in which it may leave a resource that it has opened
 * @param returned those whose value it may return
 * @param released those whose value it may close, or end in another way
 * @param needed those whose value it works with
 * @param overwritten where it loses the value of a field, if only its callers can tell whether
 *     there is one
 */
public record FieldEffects(
    Set<Element> emptied,
    Set<Element> ended,
    Set<Element> closed,
    Set<Element> usable,
    Set<Element> assigned,
    Set<Element> filled,
    Set<Element> returned,
    Set<Element> released,
    Set<Element> needed,
    Map<Element, Site> overwritten) {
  static final FieldEffects NONE =
      new FieldEffects(
          Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), Set.of(),
          Map.of());

  /** What either of two methods may do. In doubt a field is emptied, and stays usable. */
  FieldEffects join(FieldEffects other) {
    return new FieldEffects(
        Summary.union(emptied, other.emptied),
        Summary.union(ended, other.ended),
        Summary.common(closed, other.closed),
        Summary.union(usable, other.usable),
        Summary.union(assigned, other.assigned),
        Summary.union(filled, other.filled),
        Summary.union(returned, other.returned),
        Summary.union(released, other.released),
        Summary.common(needed, other.needed),
        Map.of());
  }
}
