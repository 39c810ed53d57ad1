package dev.graded.processor.derive;

import dev.graded.processor.model.Declaration;
import java.util.ArrayList;
import java.util.List;

/**
 * A component whose type is the very type that it is part of. Where nothing else is deep, a loop
 * along these can take the place of recursion.
 *
 * @param last whether no component after it holds an element
 */
public record SelfComponent(
    Declaration.Constructor constructor, Declaration.Component component, boolean last) {
  /** A loop over a tree repeats the code of each constructor, so a large type gets none. */
  private static final int MAX_SIZE = 16;

  /** The links of a plain mention, in order; none if a loop cannot follow it. */
  public static List<SelfComponent> of(Plan plan, Instance instance, Declaration declaration) {
    List<SelfComponent> links = new ArrayList<>();
    for (Declaration.Constructor constructor : declaration.constructors()) {
      List<Declaration.Component> holders =
          constructor.components().stream()
              .filter(each -> !plan.elementsOf(instance.part(constructor, each).form()).isEmpty())
              .toList();
      for (Declaration.Component component : holders) {
        Instance part = instance.part(constructor, component);
        if (part.equals(instance) && !component.borrowed()) {
          links.add(
              new SelfComponent(
                  constructor, component, component.equals(holders.get(holders.size() - 1))));
        } else if (plan.isDeep(part.form())) {
          return List.of();
        }
      }
    }
    boolean small = links.size() <= MAX_SIZE && declaration.constructors().size() <= MAX_SIZE;
    return small || isList(links) ? links : List.of();
  }

  /** Whether these links make their type a list, whose elements all come on the way down. */
  public static boolean isList(List<SelfComponent> links) {
    return links.size() == 1 && links.get(0).last();
  }

  /** The components of its constructor that come before it. */
  public List<Declaration.Component> before() {
    return constructor.components().subList(0, position());
  }

  /** Those that come after it. */
  public List<Declaration.Component> after() {
    return constructor.components().subList(position() + 1, constructor.components().size());
  }

  private int position() {
    return constructor.components().indexOf(component);
  }
}
