package dev.graded.runtime;

import dev.graded.Shape;
import dev.graded.internal.ShapeNode;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the {@link Shape} of a value. */
final class ShapeTraversal extends Traversal {
  @Override
  boolean enters(Form form, Object value) {
    return form.isStructure;
  }

  @Override
  Object leaf(Form form, @Nullable Object value) {
    return form.isStructure ? ShapeNode.ABSENT : ShapeNode.LEAF;
  }

  @Override
  Object combine(Form.Parts parts, Object value, int from, int to) {
    List<Shape> children = List.of(Arrays.copyOfRange(slots, from, to, Shape[].class));
    return parts.owner().kind == Form.Kind.DATA
        ? ShapeNode.constructor(parts.owner().layout().name(parts.constructor()), children)
        : ShapeNode.container(children);
  }
}
