package dev.graded.runtime;

import static java.util.Objects.requireNonNull;

import dev.graded.internal.ShapeNode;
import org.jspecify.annotations.Nullable;

/** Gives the {@link dev.graded.Shape} of a value. */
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
  Object flat(Parts parts, Object value, int from) {
    return parts.shape();
  }

  @Override
  Object combine(Parts parts, Object value, int from, int to) {
    ShapeNode[] children = new ShapeNode[to - from];
    for (int i = 0; i < children.length; i++) {
      children[i] = (ShapeNode) requireNonNull(slots[from + i]);
    }
    return parts.owner.kind == Form.Kind.DATA
        ? ShapeNode.constructor(parts.name(), children)
        : ShapeNode.container(children);
  }
}
