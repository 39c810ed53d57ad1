package dev.graded.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists what a drop must dispose of, so that a cycle is refused before anything is dropped. */
final class DropTraversal extends Traversal {
  /** An element, a resource or a box. */
  record Item(Form form, @Nullable Object value) {}

  final List<Item> items = new ArrayList<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  DropTraversal(Layout layout) {
    super(layout);
  }

  @Override
  boolean enters(Form form) {
    return isStructure(form);
  }

  @Override
  boolean entersBorrowed() {
    return false;
  }

  @Override
  @Nullable Object leaf(Form form, @Nullable Object value) {
    boolean owned = form.kind == Form.Kind.RESOURCE || form.kind == Form.Kind.BOX;
    if (form.kind == Form.Kind.ELEMENT || (owned && value != null && seen.add(value))) {
      items.add(new Item(form, value));
    }
    return null;
  }

  @Override
  @Nullable Object combine(Frame frame) {
    return null;
  }
}
