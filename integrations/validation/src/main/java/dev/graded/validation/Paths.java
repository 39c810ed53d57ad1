package dev.graded.validation;

import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes Hibernate Validator's own paths, since programs cast to them. */
final class Paths {
  private Paths() {}

  static int length(Path path) {
    int length = 0;
    for (Path.Node unused : path) {
      length++;
    }
    return length;
  }

  static Internal extended(Internal path, String property) {
    Internal copy = path.get("createCopy", path);
    copy.call("addPropertyNode", property);
    return copy;
  }

  /**
   * The path that {@code steps} would have with no box among them. It shares no node but a method's
   * with {@code current}, whose nodes are mutable and hold the values.
   */
  static Internal of(List<Step> steps, Internal current) {
    Internal path = current.get("createRootPath");
    Step last = null;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (step instanceof Step.Place place) {
        if (last == null || (last instanceof Step.Place outer && outer.iterable())) {
          path.call("addContainerElementNode", itemOf(last));
        }
        mark(path, place);
      } else if (step instanceof Step.Node node) {
        // An item has a node only if it is a container or the end, and a box counts as neither.
        if (node.kind() == ElementKind.CONTAINER_ELEMENT
            && i + 1 < steps.size()
            && steps.get(i + 1) instanceof Step.Node) {
          continue;
        }
        path = add(path, node, current);
      }
      last = step;
    }
    return path;
  }

  private static Internal add(Internal path, Step.Node node, Internal current) {
    switch (node.kind()) {
      case METHOD, CONSTRUCTOR -> {
        Internal head = current;
        while (length(head.as(Path.class)) > 1) {
          head = head.get("createCopyWithoutLeafNode", head);
        }
        return head;
      }
      case PROPERTY -> path.call("addPropertyNode", node.name());
      case CONTAINER_ELEMENT -> path.call("addContainerElementNode", node.name());
      case PARAMETER -> path.call("addParameterNode", node.name(), node.parameter());
      case RETURN_VALUE -> path.call("addReturnValueNode");
      case CROSS_PARAMETER -> path.call("addCrossParameterNode");
      case BEAN -> path.call("addBeanNode");
    }
    return path;
  }

  private static void mark(Internal path, Step.Place place) {
    if (place.index() != null) {
      path.call("makeLeafNodeIterableAndSetIndex", place.index());
    } else if (place.key() != null) {
      path.call("makeLeafNodeIterableAndSetMapKey", place.key());
    } else if (place.iterable()) {
      path.call("makeLeafNodeIterable");
    }
    path.call("setLeafNodeTypeParameter", place.container(), place.argument());
  }

  /** The name that the specification gives to an item at this place. */
  private static @Nullable String itemOf(@Nullable Step step) {
    if (!(step instanceof Step.Place place) || place.container() == null) {
      return null;
    }
    if (Map.class.isAssignableFrom(place.container())) {
      return Integer.valueOf(0).equals(place.argument()) ? "<map key>" : "<map value>";
    }
    return List.class.isAssignableFrom(place.container()) ? "<list element>" : "<iterable element>";
  }
}
