package dev.graded.processor.derive;

import dev.graded.processor.model.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The constructor that makes a type a list: it alone holds the rest of the value, after all of its
 * elements, so that a loop can take the place of recursion.
 */
public record Link(Declaration.Constructor constructor, Declaration.Component tail) {
  /** The components other than the tail. */
  public List<Declaration.Component> heads() {
    return constructor.components().stream().filter(each -> !each.equals(tail)).toList();
  }

  /** The link of a plain mention, if it is a list in which nothing else is deep. */
  public static Optional<Link> of(Plan plan, Instance instance, Declaration declaration) {
    List<Link> links = new ArrayList<>();
    for (Declaration.Constructor constructor : declaration.constructors()) {
      boolean afterTail = false;
      for (Declaration.Component component : constructor.components()) {
        Instance part = instance.part(constructor, component);
        if (part.equals(instance) && !component.borrowed()) {
          links.add(new Link(constructor, component));
          afterTail = true;
        } else if (!plan.elementsOf(part.form()).isEmpty()
            && (afterTail || plan.isDeep(part.form()))) {
          return Optional.empty();
        }
      }
    }
    return links.size() == 1 ? Optional.of(links.get(0)) : Optional.empty();
  }
}
