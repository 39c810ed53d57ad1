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

  /** The constructor that drop is closing on this thread, since its close may call drop. */
  private static final ThreadLocal<@Nullable Object> CLOSING = new ThreadLocal<>();

  private static final Dropper<AutoCloseable, ?> CLOSE_CONSTRUCTOR =
      DropTraversal::closeConstructor;

  private final List<Dropper<?, ?>> droppers;

  /** How many open constructors are resources. What these hold, but for elements, is theirs. */
  private int owners;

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
  Form view(Form form) {
    Form inside = form;
    while (inside.kind == Form.Kind.UNOPENED || inside.kind == Form.Kind.WHOLE) {
      inside = inside.arguments[0];
    }
    return inside;
  }

  @Override
  boolean enters(Form form, Object value) {
    return form.isStructure && (owners == 0 || form.holdsElement);
  }

  @Override
  @Nullable Object[] open(Form.Parts parts, Object value) {
    if (closes(parts, value)) {
      owners++;
    }
    return super.open(parts, value);
  }

  @Override
  @Nullable Object leaf(Form form, @Nullable Object value) {
    if (form.kind == Form.Kind.ELEMENT) {
      list(droppers.get(form.id), value);
    } else if (form.kind == Form.Kind.RESOURCE && isDue(value)) {
      list(CLOSE, value);
    } else if (form.kind == Form.Kind.BOX && isDue(value)) {
      boxes.add((Cell<?, ?>) value);
      list(RELEASE, value);
    }
    return null;
  }

  @Override
  @Nullable Object combine(Form.Parts parts, Object value, int from, int to) {
    if (parts.owner().kind == Form.Kind.DATA && closes(parts, value)) {
      owners--;
      if (isDue(value)) {
        list(CLOSE_CONSTRUCTOR, value);
      }
    }
    return null;
  }

  private boolean isDue(@Nullable Object value) {
    return owners == 0 && value != null && seen.add(value);
  }

  @SuppressWarnings("ReferenceEquality") // It is this very value whose close is running.
  private static boolean closes(Form.Parts parts, Object value) {
    return parts.owner().layout().isResource(parts.constructor())
        && value instanceof AutoCloseable
        && value != CLOSING.get();
  }

  private static void closeConstructor(AutoCloseable value) throws Exception {
    Object outer = CLOSING.get();
    CLOSING.set(value);
    try {
      value.close();
    } finally {
      CLOSING.set(outer);
    }
  }

  private void list(Dropper<?, ?> dropper, @Nullable Object value) {
    work.add(dropper);
    work.add(value);
  }
}
