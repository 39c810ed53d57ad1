package dev.graded.runtime;

import dev.graded.internal.Cell;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Walks a value left to right with a stack on the heap, so that no depth overflows. */
abstract class Traversal {
  final Layout layout;

  Traversal(Layout layout) {
    this.layout = layout;
  }

  /** A structure whose parts are being replaced by their results. */
  static final class Frame {
    final @Nullable Frame parent;
    final Form form;
    final Object value;
    final int constructor;
    final Form[] forms;
    final @Nullable Object[] parts;
    private int next;

    Frame(@Nullable Frame parent, Form form, Object value, Layout layout) {
      this.parent = parent;
      this.form = form;
      this.value = value;
      boolean data = form.kind == Form.Kind.DATA;
      constructor = data ? layout.constructorOf(form.id, value) : form.id;
      forms = data ? layout.forms(constructor, form.arguments) : form.arguments;
      parts =
          switch (form.kind) {
            case DATA -> layout.open(constructor, value);
            case VALUES -> ((Map<?, ?>) value).values().toArray();
            case OPTIONAL -> ((Optional<?>) value).stream().toArray();
            case ARRAY ->
                Arrays.copyOf((Object[]) value, ((Object[]) value).length, Object[].class);
            case BOX -> new Object[] {((Cell<?, ?>) value).peek()};
            default -> ((Collection<?>) value).toArray();
          };
    }
  }

  /** Whether values of this form are taken apart; the others go to {@link #leaf}. */
  abstract boolean enters(Form form);

  /** The result for a value that is not entered, or for a null structure. */
  abstract @Nullable Object leaf(Form form, @Nullable Object value);

  /** The result for a structure, from those of its parts. */
  abstract @Nullable Object combine(Frame frame);

  /** Whether a {@code @Borrowed} component is walked like any other. */
  boolean entersBorrowed() {
    return true;
  }

  static boolean isStructure(Form form) {
    return switch (form.kind) {
      case CONSTANT, RESOURCE, ELEMENT, BORROWED, BOX, FUNCTION -> false;
      default -> true;
    };
  }

  @SuppressWarnings("ReferenceEquality") // A cycle is a matter of identity.
  final @Nullable Object run(Form form, @Nullable Object value) {
    Frame top = null;
    // Brent's method: an endless path repeats, so it meets the landmark of some power of two.
    Frame landmark = null;
    int depth = 0;
    while (true) {
      if (form.kind == Form.Kind.BORROWED && entersBorrowed()) {
        form = form.arguments[0];
      }
      if (value != null && enters(form)) {
        if (landmark != null && landmark.value == value) {
          throw new IllegalArgumentException("the value has a cycle: it contains itself");
        }
        top = new Frame(top, form, value, layout);
        if (Integer.bitCount(++depth) == 1 || landmark == null) {
          landmark = top;
        }
      } else {
        Object result = leaf(form, value);
        if (top == null) {
          return result;
        }
        top.parts[top.next++] = result;
      }
      while (top.next == top.parts.length) {
        Object result = combine(top);
        if (top == landmark) {
          landmark = top.parent;
        }
        top = top.parent;
        depth--;
        if (top == null) {
          return result;
        }
        top.parts[top.next++] = result;
      }
      form = top.forms[top.form.kind == Form.Kind.DATA ? top.next : 0];
      value = top.parts[top.next];
    }
  }
}
