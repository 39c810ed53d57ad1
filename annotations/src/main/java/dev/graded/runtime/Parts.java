package dev.graded.runtime;

import dev.graded.internal.ShapeNode;
import org.jspecify.annotations.Nullable;

/**
 * The forms of a constructor's components, or the one form of a container's items, with what holds
 * for every value of it. Threads that race to work that out find equal, immutable answers.
 */
final class Parts {
  final Form owner;
  final int constructor;
  final Form[] forms;

  /** Whether this is a constructor of which no walk enters a component. */
  final boolean flat;

  /** The same, but that a component may also be a {@link Form#isRowOfLeaves row of leaves}. */
  final boolean shallow;

  /** Whether drop closes a value of this constructor, if that is closeable. */
  final boolean resource;

  private @Nullable String name;
  private @Nullable ShapeNode shape;
  private @Nullable Captions captions;

  Parts(Form owner, int constructor, Form... forms) {
    this.owner = owner;
    this.constructor = constructor;
    this.forms = forms;
    boolean leaves = owner.kind == Form.Kind.DATA;
    boolean rows = leaves;
    for (Form form : forms) {
      leaves &= form.isLeaf;
      rows &= form.isLeaf || form.isRowOfLeaves;
    }
    shallow = rows;
    flat = leaves;
    resource = owner.kind == Form.Kind.DATA && owner.layout().isResource(constructor);
  }

  String name() {
    String known = name;
    if (known == null) {
      known = owner.layout().name(constructor);
      name = known;
    }
    return known;
  }

  /** The shape of any value of a {@link #flat} constructor. */
  ShapeNode shape() {
    ShapeNode known = shape;
    if (known == null) {
      known = ShapeNode.ofLeaves(name(), forms.length);
      shape = known;
    }
    return known;
  }

  Captions captions() {
    Captions known = captions;
    if (known == null) {
      known = new Captions(name(), owner.layout().labels(constructor), forms);
      captions = known;
    }
    return known;
  }
}
