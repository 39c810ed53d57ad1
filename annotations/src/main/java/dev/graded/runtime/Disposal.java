package dev.graded.runtime;

import dev.graded.Dropper;
import dev.graded.internal.Cell;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one drop must dispose of, in order, with each resource and box once. */
@SuppressWarnings("ReferenceEquality") // A resource is one object, whatever it equals.
final class Disposal {
  /** Up to this many, to search the list is quicker than to keep a set. */
  private static final int FEW = 16;

  /** The constructor that drop is closing on this thread, since its close may call drop. */
  private static final ThreadLocal<@Nullable Object> CLOSING = new ThreadLocal<>();

  private static final Dropper<Cell<?, ?>, ?> RELEASE = Cell::release;
  private static final Dropper<AutoCloseable, ?> CLOSE_CONSTRUCTOR = Disposal::closeConstructor;

  private @Nullable Object[] values = Traversal.NOTHING;

  /** The dropper of each value, or null for a resource. Null itself while all are resources. */
  private @Nullable Dropper<?, ?> @Nullable [] droppers;

  private int size;

  /** The resources and boxes, once there are more than a few values. */
  private @Nullable Set<Object> listed;

  static boolean isClosing(Object constructor) {
    return constructor == CLOSING.get();
  }

  /**
   * Offers the array from which the next values come, in order and at most one from each place. A
   * list that is still empty is kept in it.
   */
  void offer(@Nullable Object[] source) {
    if (size == 0) {
      values = source;
    }
  }

  void addElement(Dropper<?, ?> dropper, @Nullable Object element) {
    add(dropper, element);
  }

  void addResource(Object resource) {
    if (isNew(resource)) {
      add(null, resource);
    }
  }

  void addBox(Object box) {
    if (isNew(box)) {
      add(RELEASE, box);
    }
  }

  /** A closeable constructor. */
  void addConstructor(Object value) {
    if (isNew(value)) {
      add(CLOSE_CONSTRUCTOR, value);
    }
  }

  /**
   * Disposes of everything, or of nothing if a box is still owed a use. Gives the first failure,
   * which is {@code failure} if that is one.
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // Each dropper was listed with what it takes.
  @Nullable Throwable carryOut(@Nullable Throwable failure) {
    for (int i = 0; droppers != null && i < size; i++) {
      if (droppers[i] == RELEASE) {
        ((Cell<?, ?>) values[i]).checkRelease();
      }
    }
    for (int i = 0; i < size; i++) {
      try {
        if (dropper(i) == null) {
          ((AutoCloseable) values[i]).close();
        } else {
          ((Dropper<Object, ?>) droppers[i]).drop(values[i]);
        }
      } catch (Throwable thrown) {
        failure = Dropping.first(failure, thrown);
      }
    }
    return failure;
  }

  private @Nullable Dropper<?, ?> dropper(int index) {
    return droppers == null ? null : droppers[index];
  }

  private boolean isElement(int index) {
    Dropper<?, ?> dropper = dropper(index);
    return dropper != null && dropper != RELEASE && dropper != CLOSE_CONSTRUCTOR;
  }

  private boolean isNew(Object value) {
    if (size > FEW) {
      return listed().add(value);
    }
    for (int i = 0; i < size; i++) {
      if (values[i] == value && !isElement(i)) {
        return false;
      }
    }
    return true;
  }

  private Set<Object> listed() {
    if (listed == null) {
      listed = Collections.newSetFromMap(new IdentityHashMap<>());
      for (int i = 0; i < size; i++) {
        if (!isElement(i)) {
          listed.add(values[i]);
        }
      }
    }
    return listed;
  }

  private void add(@Nullable Dropper<?, ?> dropper, @Nullable Object value) {
    if (size == values.length) {
      grow();
    }
    if (dropper != null) {
      if (droppers == null) {
        droppers = new Dropper<?, ?>[values.length];
      }
      droppers[size] = dropper;
    }
    values[size++] = value;
  }

  private void grow() {
    values = Arrays.copyOf(values, Math.max(8, 2 * size));
    droppers = droppers == null ? null : Arrays.copyOf(droppers, values.length);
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
}
