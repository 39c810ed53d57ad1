package dev.graded.validation;

import dev.graded.Box;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a property path, in the order in which it prints: {@code cards}, {@code [1]}. */
sealed interface Step {
  /** A property, a parameter, or the item of a container. */
  record Node(ElementKind kind, @Nullable String name, int parameter) implements Step {}

  /** Where a container holds an item. */
  record Place(
      @Nullable Class<?> container,
      @Nullable Integer argument,
      boolean iterable,
      @Nullable Integer index,
      @Nullable Object key)
      implements Step {
    Place withoutKey() {
      return new Place(container, argument, iterable, index, null);
    }
  }

  /** The steps of a path after its first {@code skipped} nodes. A box is no place. */
  static List<Step> of(Path path, int skipped) {
    List<Step> steps = new ArrayList<>();
    int count = 0;
    for (Path.Node node : path) {
      if (count++ >= skipped) {
        Place place = placeOf(node);
        if (place.iterable() || isSingleContainer(place.container())) {
          steps.add(place);
        }
        int parameter =
            node.getKind() == ElementKind.PARAMETER
                ? node.as(Path.ParameterNode.class).getParameterIndex()
                : 0;
        steps.add(new Node(node.getKind(), node.getName(), parameter));
      }
    }
    return steps;
  }

  /** An {@code Iterable} that is not iterated over is the entrance of a box. */
  private static boolean isSingleContainer(@Nullable Class<?> container) {
    return container != null && container != Box.class && container != Iterable.class;
  }

  private static Place placeOf(Path.Node node) {
    Class<?> container = null;
    Integer argument = null;
    if (node.getKind() == ElementKind.PROPERTY) {
      container = node.as(Path.PropertyNode.class).getContainerClass();
      argument = node.as(Path.PropertyNode.class).getTypeArgumentIndex();
    } else if (node.getKind() == ElementKind.BEAN) {
      container = node.as(Path.BeanNode.class).getContainerClass();
      argument = node.as(Path.BeanNode.class).getTypeArgumentIndex();
    } else if (node.getKind() == ElementKind.CONTAINER_ELEMENT) {
      container = node.as(Path.ContainerElementNode.class).getContainerClass();
      argument = node.as(Path.ContainerElementNode.class).getTypeArgumentIndex();
    }
    return new Place(container, argument, node.isInIterable(), node.getIndex(), node.getKey());
  }
}
