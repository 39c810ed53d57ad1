package dev.graded.runtime;

import dev.graded.Dropper;
import dev.graded.internal.Cell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists what a drop must dispose of, so that a refusal comes before anything is dropped. */
final class DropTraversal extends Traversal {
  private static final Dropper<AutoCloseable, ?> CLOSE = AutoCloseable::close;
  private static final Dropper<Cell<?, ?>, ?> RELEASE = Cell::release;

  private final List<Dropper<?, ?>> droppers;

  /** Each element, resource and box, after its dropper. */
  private final List<@Nullable Object> work = new ArrayList<>();

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(2));
  private final List<Cell<?, ?>> boxes = new ArrayList<>();

  DropTraversal(List<Dropper<?, ?>> droppers) {
    this.droppers = droppers;
  }

  /** Gives the first failure, which is {@code failure} if that is one. */
  @SuppressWarnings({"unchecked", "NullAway"}) // Each dropper was listed with what it takes.
  @Nullable Throwable drop(@Nullable Throwable failure, Form form, @Nullable Object value) {
    run(form, value);
    boxes.forEach(Cell::checkRelease);
    for (int i = 0; i < work.size(); i += 2) {
      failure = Dropping.drop(failure, (Dropper<Object, ?>) work.get(i), work.get(i + 1));
    }
    return failure;
  }

  @Override
  boolean enters(Form form) {
    return form.isStructure;
  }

  @Override
  boolean entersBorrowed() {
    return false;
  }

  @Override
  @Nullable Object leaf(Form form, @Nullable Object value) {
    if (form.kind == Form.Kind.ELEMENT) {
      list(droppers.get(form.id), value);
    } else if (form.kind == Form.Kind.RESOURCE && value != null && seen.add(value)) {
      list(CLOSE, value);
    } else if (form.kind == Form.Kind.BOX && value != null && seen.add(value)) {
      boxes.add((Cell<?, ?>) value);
      list(RELEASE, value);
    }
    return null;
  }

  @Override
  @Nullable Object combine(Form.Parts parts, Object value, int from, int to) {
    return null;
  }

  private void list(Dropper<?, ?> dropper, @Nullable Object value) {
    work.add(dropper);
    work.add(value);
  }
}
