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
  private static final Object[] NOTHING = {};

  /** The parts of each structure that is open, outermost first. Results take their places. */
  @Nullable Object[] slots = new Object[16];

  /** Whether this value is taken apart; the others go to {@link #leaf}. */
  abstract boolean enters(Form form, Object value);

  /** The result for a value that is not entered, or for a null structure. */
  abstract @Nullable Object leaf(Form form, @Nullable Object value);

  /** The result for a structure, from those of its parts in a range of {@link #slots}. */
  abstract @Nullable Object combine(Form.Parts parts, Object value, int from, int to);

  /** The form by which a part of the given form is walked. */
  Form view(Form form) {
    return form.kind == Form.Kind.BORROWED ? form.arguments[0] : form;
  }

  /** The components that are walked when {@code value} is entered. */
  @Nullable Object[] open(Form.Parts parts, Object value) {
    return parts.forms().length == 0
        ? NOTHING
        : parts.owner().layout().open(parts.constructor(), value);
  }

  /** The contents that are walked when {@code box} is entered. */
  @Nullable Object open(Cell<?, ?> box) {
    return box.peek();
  }

  /** The map whose values are walked when {@code map} is entered. */
  Map<?, ?> open(Map<?, ?> map) {
    return map;
  }

  @SuppressWarnings("ReferenceEquality") // A cycle is a matter of identity.
  final @Nullable Object run(Form root, @Nullable Object whole) {
    // The innermost structure has its parts in the slots from..to, and next is the first to do.
    Form.Parts parts = new Form.Parts(root, 0, new Form[] {root});
    int from = 0;
    int next = 0;
    int to = 1;
    slots[0] = whole;
    // The same of each structure around it, whose to is the from of the one inside.
    Form.Parts[] outerParts = new Form.Parts[8];
    int[] outerFrom = new int[8];
    int[] outerNext = new int[8];
    int depth = 0;
    // Brent's method: an endless path repeats, so it meets the landmark of some power of two.
    Object landmark = null;
    while (true) {
      if (next == to) {
        if (depth == 0) {
          return slots[0];
        }
        next = outerNext[--depth];
        Object value = requireNonNull(slots[next]);
        if (value == landmark) {
          landmark = depth == 0 ? null : slots[outerNext[depth - 1]];
        }
        slots[next++] = combine(parts, value, from, to);
        to = from;
        from = outerFrom[depth];
        parts = outerParts[depth];
        continue;
      }
      Form[] forms = parts.forms();
      Form declared = forms[forms.length == 1 ? 0 : next - from];
      Form form = declared.isStructure ? declared : view(declared);
      Object value = slots[next];
      if (value == null || !enters(form, value)) {
        slots[next++] = leaf(form, value);
        continue;
      }
      // The whole of a constructor is that same value again, which is no cycle.
      if (value == landmark && declared.kind != Form.Kind.WHOLE) {
        throw cycle();
      }
      if (depth == outerParts.length) {
        outerParts = Arrays.copyOf(outerParts, 2 * depth);
        outerFrom = Arrays.copyOf(outerFrom, 2 * depth);
        outerNext = Arrays.copyOf(outerNext, 2 * depth);
      }
      outerParts[depth] = parts;
      outerFrom[depth] = from;
      outerNext[depth++] = next;
      if (Integer.bitCount(depth) == 1) {
        landmark = value;
      }
      from = to;
      next = to;
      if (form.kind == Form.Kind.DATA) {
        parts = form.parts(form.layout().constructorOf(form.id, value));
        to = place(open(parts, value), from);
      } else {
        parts = form.parts(form.id);
        to = place(items(form, value), from);
      }
    }
  }

  static IllegalArgumentException cycle() {
    return new IllegalArgumentException("the value has a cycle: it contains itself");
  }

  /** Puts {@code values} in the slots from {@code from} on, and gives their end. */
  private int place(@Nullable Object[] values, int from) {
    int to = from + values.length;
    if (to > slots.length) {
      slots = Arrays.copyOf(slots, Math.max(to, 2 * slots.length));
    }
    for (int i = 0; i < values.length; i++) {
      slots[from + i] = values[i];
    }
    return to;
  }

  private @Nullable Object[] items(Form form, Object value) {
    return switch (form.kind) {
      case VALUES -> open((Map<?, ?>) value).values().toArray();
      case OPTIONAL -> ((Optional<?>) value).stream().toArray();
      case ARRAY -> (Object[]) value;
      case BOX -> new Object[] {open((Cell<?, ?>) value)};
      default -> ((Collection<?>) value).toArray();
    };
  }
}
