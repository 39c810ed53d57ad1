package dev.graded.runtime;

import dev.graded.Shape;
import dev.graded.internal.ShapeNode;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the {@link Shape} of a value. */
final class ShapeTraversal extends Traversal {
  ShapeTraversal(Layout layout) {
    super(layout);
  }

  @Override
  boolean enters(Form form) {
    return isStructure(form);
  }

  @Override
  Object leaf(Form form, @Nullable Object value) {
    return isStructure(form) ? ShapeNode.ABSENT : ShapeNode.LEAF;
  }

  @Override
  Object combine(Frame frame) {
    List<Shape> children = List.of(Arrays.copyOf(frame.parts, frame.parts.length, Shape[].class));
    return frame.form.kind == Form.Kind.DATA
        ? ShapeNode.constructor(layout.name(frame.constructor), children)
        : ShapeNode.container(children);
  }
}
