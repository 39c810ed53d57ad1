package dev.graded.runtime;

import static java.util.Objects.requireNonNull;

import dev.graded.internal.Cell;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Walks a value left to right with a stack on the heap, so that no depth overflows. */
abstract class Traversal {
  static final Object[] NOTHING = {};

  /** The parts of each structure that is open, outermost first. Results take their places. */
  @Nullable Object[] slots = NOTHING;

  /** Whether this value is taken apart; the others go to {@link #leaf}. */
  abstract boolean enters(Form form, Object value);

  /** The result for a value that is not entered, or for a null structure. */
  abstract @Nullable Object leaf(Form form, @Nullable Object value);

  /** The result for a structure, from those of its parts in a range of {@link #slots}. */
  abstract @Nullable Object combine(Parts parts, Object value, int from, int to);

  /** Whether this walk enters no component of a constructor. */
  boolean isFlat(Parts parts) {
    return parts.flat;
  }

  /** The result for such a constructor. The slots are free from {@code from} on. */
  @Nullable Object flat(Parts parts, Object value, int from) {
    int to = place(open(parts, value), from);
    for (int i = from; i < to; i++) {
      slots[i] = leaf(parts.forms[i - from], slots[i]);
    }
    return combine(parts, value, from, to);
  }

  /** The form by which a part of the given form is walked. */
  Form view(Form form) {
    return form.kind == Form.Kind.BORROWED ? form.arguments[0] : form;
  }

  /** The components that are walked when {@code value} is entered. */
  @Nullable Object[] open(Parts parts, Object value) {
    return parts.forms.length == 0 ? NOTHING : parts.owner.layout().open(parts.constructor, value);
  }

  /** The contents that are walked when {@code box} is entered. */
  @Nullable Object open(Cell<?, ?> box) {
    return box.peek();
  }

  /** The map whose values are walked when {@code map} is entered. */
  Map<?, ?> open(Map<?, ?> map) {
    return map;
  }

  /** The items that are walked when a listed {@code container} is entered. */
  @Nullable Object[] open(Listed listed, Object container) {
    return listed.items(container);
  }

  final @Nullable Object run(Form root, @Nullable Object whole) {
    Form form = root.isStructure ? root : view(root);
    if (whole == null || !enters(form, whole)) {
      return leaf(form, whole);
    }
    Parts parts = partsOf(form, whole);
    return isFlat(parts) ? flat(parts, whole, 0) : walk(parts, whole);
  }

  @SuppressWarnings("ReferenceEquality") // A cycle is a matter of identity.
  private @Nullable Object walk(Parts top, Object whole) {
    // The innermost structure has its parts in the slots from..to, and next is the first to do.
    Parts parts = top;
    int from = 0;
    int next = 0;
    int to = place(contents(top, whole), 0);
    // The same of each structure around it, whose to is the from of the one inside.
    Parts[] outerParts = new Parts[4];
    int[] outerFrom = new int[4];
    int[] outerNext = new int[4];
    int depth = 0;
    // Brent's method: an endless path repeats, so it meets the landmark of some power of two.
    Object landmark = whole;
    while (true) {
      if (next == to) {
        if (depth == 0) {
          return combine(parts, whole, from, to);
        }
        next = outerNext[--depth];
        Object value = requireNonNull(slots[next]);
        if (value == landmark) {
          landmark = depth == 0 ? whole : slots[outerNext[depth - 1]];
        }
        slots[next++] = combine(parts, value, from, to);
        to = from;
        from = outerFrom[depth];
        parts = outerParts[depth];
        continue;
      }
      Form[] forms = parts.forms;
      Form declared = forms[forms.length == 1 ? 0 : next - from];
      Form form = declared.isStructure || declared.isLeaf ? declared : view(declared);
      Object value = slots[next];
      if (value == null || form.isLeaf || !enters(form, value)) {
        slots[next++] = leaf(form, value);
        continue;
      }
      // The whole of a constructor is that same value again, which is no cycle.
      if (value == landmark && declared.kind != Form.Kind.WHOLE) {
        throw cycle();
      }
      Parts inner = partsOf(form, value);
      if (isFlat(inner)) {
        // The call may replace the array of slots.
        Object result = flat(inner, value, to);
        slots[next++] = result;
        continue;
      }
      if (depth == outerParts.length) {
        outerParts = Arrays.copyOf(outerParts, 2 * depth);
        outerFrom = Arrays.copyOf(outerFrom, 2 * depth);
        outerNext = Arrays.copyOf(outerNext, 2 * depth);
      }
      outerParts[depth] = parts;
      outerFrom[depth] = from;
      outerNext[depth++] = next;
      if (Integer.bitCount(depth + 1) == 1) {
        landmark = value;
      }
      parts = inner;
      from = to;
      next = to;
      to = place(contents(parts, value), from);
    }
  }

  private static Parts partsOf(Form form, Object value) {
    return form.kind == Form.Kind.DATA ? form.partsOf(value) : form.parts(form.id);
  }

  static IllegalArgumentException cycle() {
    return new IllegalArgumentException("the value has a cycle: it contains itself");
  }

  /** Puts {@code values} in the slots from {@code from} on, and gives their end. */
  private int place(@Nullable Object[] values, int from) {
    int to = from + values.length;
    if (to > slots.length) {
      slots = Arrays.copyOf(slots, Math.max(to, Math.max(16, 2 * slots.length)));
    }
    for (int i = 0; i < values.length; i++) {
      slots[from + i] = values[i];
    }
    return to;
  }

  private @Nullable Object[] contents(Parts parts, Object value) {
    return switch (parts.owner.kind) {
      case DATA -> open(parts, value);
      case VALUES -> open((Map<?, ?>) value).values().toArray();
      case OPTIONAL ->
          ((Optional<?>) value).isEmpty() ? NOTHING : new Object[] {((Optional<?>) value).get()};
      case ARRAY -> (Object[]) value;
      case LISTED -> open(parts.owner.listed(), value);
      case BOX -> new Object[] {open((Cell<?, ?>) value)};
      default -> ((Collection<?>) value).toArray();
    };
  }
}
