package dev.graded.runtime;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Prints a value with {@code _} for each leaf that is not shown. Unlike a {@link Traversal} it
 * reads one item at a time, and so stops when the line is full, however large the value is.
 */
final class Redaction {
  private static final Form LEAF = new Form(Form.Kind.CONSTANT, 0);

  private static final Form VEILED = new Form(Form.Kind.CONSTANT, Form.FAR_AROUND_RECORD);

  private final LogLine line = new LogLine();

  /** The structure that is being printed. The stack is on the heap, so that no depth overflows. */
  private @Nullable Open innermost;

  private Redaction() {}

  static String of(Form form, @Nullable Object value) {
    Redaction redaction = new Redaction();
    redaction.print(form, value, false);
    while (redaction.innermost != null && !redaction.line.isFull()) {
      redaction.innermost.step();
    }
    return redaction.line.toString();
  }

  /** Prints a leaf, or opens a structure. */
  private void print(Form form, @Nullable Object value, boolean shown) {
    boolean constant = form.kind == Form.Kind.UNOPENED || form.kind == Form.Kind.WHOLE;
    if (form.kind == Form.Kind.BORROWED || (constant && shown)) {
      print(form.arguments[0], value, shown);
    } else if (!shown && !form.isStructure && !form.isShown()) {
      line.addSafe('_');
    } else if (value == null) {
      line.addSafe("null");
    } else if (form.kind == Form.Kind.DATA) {
      constructor(form.partsOf(value), value, shown);
    } else if (form.isMap()) {
      Form key = form.key();
      innermost =
          new Entries(
              ((Map<?, ?>) value).entrySet(), key == null ? LEAF : key, form.arguments[0], shown);
    } else if (form.isStructure) {
      innermost = new Items(itemsOf(value), form.arguments[0], shown);
    } else {
      leaf(form, value);
    }
  }

  private void constructor(Parts parts, Object value, boolean shown) {
    boolean whole = parts.forms.length == 1 && parts.forms[0].kind == Form.Kind.WHOLE;
    if (value instanceof Record && !whole) {
      innermost =
          new Components(parts.captions(), parts.owner.layout().open(parts.constructor, value));
    } else if (shown || parts.owner.layout().labels(parts.constructor).length > 0) {
      print(whole ? parts.forms[0] : LEAF, value, true);
    } else {
      line.addSafe(parts.name() + "[_]");
    }
  }

  /** A shown value that the layout does not open. No record may print itself in full. */
  private void leaf(Form form, Object value) {
    Form item = form.records == Form.FAR_AROUND_RECORD ? VEILED : LEAF;
    // The commonest classes come first, since a test that fails for an interface is slow.
    if (value instanceof String text) {
      line.add(text);
    } else if (value instanceof Integer || value instanceof Long) {
      line.addSafe(((Number) value).longValue());
    } else if (value instanceof Record) {
      line.add(value.getClass().getSimpleName() + "[_]");
    } else if (value instanceof Map<?, ?> map) {
      innermost = new Entries(map.entrySet(), item, item, true);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      innermost = new Entries(List.of(entry), item, item, true);
    } else if (value instanceof Collection<?>
        || value instanceof Optional<?>
        || value.getClass().isArray()) {
      innermost = new Items(itemsOf(value), item, true);
    } else if (form.records >= Form.AROUND_RECORD && !(value instanceof Class<?>)) {
      line.addSafe('_');
    } else {
      line.add(String.valueOf(value.toString()));
    }
  }

  private static Iterator<?> itemsOf(Object container) {
    if (container instanceof Optional<?> item) {
      return (item.isPresent() ? List.of(item.get()) : List.of()).iterator();
    }
    return container instanceof Iterable<?> items
        ? items.iterator()
        : IntStream.range(0, Array.getLength(container))
            .mapToObj(i -> Array.get(container, i))
            .iterator();
  }

  /** A structure of which some is yet to be printed. */
  private abstract class Open {
    private final @Nullable Open outer = innermost;

    /** Prints its next part, or its end. */
    abstract void step();

    final void close() {
      innermost = outer;
    }
  }

  private final class Components extends Open {
    private final Captions captions;
    private final @Nullable Object[] values;
    private int next;

    Components(Captions captions, @Nullable Object[] values) {
      this.captions = captions;
      this.values = values;
    }

    @Override
    void step() {
      if (next < captions.gaps.length) {
        Captions.Gap gap = captions.gaps[next++];
        line.addSafe(gap.before());
        print(gap.form(), values[gap.position()], gap.shown());
      } else {
        line.addSafe(captions.end);
        close();
      }
    }
  }

  private final class Items extends Open {
    private final Iterator<?> items;
    private final Form form;
    private final boolean shown;
    private boolean started;

    Items(Iterator<?> items, Form form, boolean shown) {
      this.items = items;
      this.form = form;
      this.shown = shown;
      line.addSafe('[');
    }

    @Override
    void step() {
      if (items.hasNext()) {
        line.separate(started);
        started = true;
        print(form, items.next(), shown);
      } else {
        line.addSafe(']');
        close();
      }
    }
  }

  private final class Entries extends Open {
    private final Iterator<? extends Map.Entry<?, ?>> entries;
    private final Form key;
    private final Form item;
    private final boolean shown;
    private boolean started;

    /** The entry whose key is printed, and whose value is not yet. */
    private Map.@Nullable Entry<?, ?> half;

    Entries(Collection<? extends Map.Entry<?, ?>> entries, Form key, Form item, boolean shown) {
      this.entries = entries.iterator();
      this.key = key;
      this.item = item;
      this.shown = shown;
      line.addSafe('{');
    }

    @Override
    void step() {
      if (half != null) {
        Object value = half.getValue();
        half = null;
        line.addSafe('=');
        print(item, value, shown);
      } else if (entries.hasNext()) {
        line.separate(started);
        started = true;
        half = entries.next();
        print(key, half.getKey(), shown);
      } else {
        line.addSafe('}');
        close();
      }
    }
  }
}
