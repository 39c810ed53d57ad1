package dev.graded.runtime;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Prints a value with {@code _} for each leaf that is not shown. Unlike a {@link Traversal} it
 * reads one item at a time, and so stops when the line is full, however large the value is.
 */
final class Redaction {
  private static final Form LEAF = new Form(Form.Kind.CONSTANT, 0);

  private final LogLine line = new LogLine();

  /** What is left to print, the next on top. It is on the heap, so that no depth overflows. */
  private final Deque<Runnable> pending = new ArrayDeque<>();

  private Redaction() {}

  static String of(Form form, @Nullable Object value) {
    Redaction redaction = new Redaction();
    redaction.print(form, value, false);
    while (!redaction.pending.isEmpty() && !redaction.line.isFull()) {
      redaction.pending.pop().run();
    }
    return redaction.line.toString();
  }

  private void print(Form form, @Nullable Object value, boolean shown) {
    boolean constant = form.kind == Form.Kind.UNOPENED || form.kind == Form.Kind.WHOLE;
    if (form.kind == Form.Kind.BORROWED || (constant && shown)) {
      print(form.arguments[0], value, shown);
    } else if (!shown && !form.isStructure) {
      line.add("_");
    } else if (value == null) {
      line.add("null");
    } else if (form.kind == Form.Kind.DATA) {
      constructor(form.parts(form.layout().constructorOf(form.id, value)), value, shown);
    } else if (form.kind == Form.Kind.VALUES) {
      entries((Map<?, ?>) value, form.key(), form.arguments[0], shown);
    } else if (form.isStructure) {
      items(value, form.arguments[0], shown);
    } else {
      leaf(value);
    }
  }

  private void constructor(Form.Parts parts, Object value, boolean shown) {
    Layout layout = parts.owner().layout();
    String name = layout.name(parts.constructor());
    if (!(value instanceof Record) || isWhole(parts)) {
      if (shown) {
        print(isWhole(parts) ? parts.forms()[0] : LEAF, value, true);
      } else {
        line.add(name + "[_]");
      }
      return;
    }
    String[] labels = layout.labels(parts.constructor());
    @Nullable Object[] components = layout.open(parts.constructor(), value);
    list(
        name + "[",
        IntStream.range(0, labels.length).iterator(),
        i -> {
          boolean marked = labels[i].startsWith("+");
          line.add(labels[i].substring(marked ? 1 : 0) + "=");
          pending.push(() -> print(parts.forms()[i], components[i], marked));
        },
        "]");
  }

  private static boolean isWhole(Form.Parts parts) {
    return parts.forms().length == 1 && parts.forms()[0].kind == Form.Kind.WHOLE;
  }

  /** A shown value of which the layout knows nothing. No record may print itself in full. */
  private void leaf(Object value) {
    if (value instanceof Record) {
      line.add(value.getClass().getSimpleName() + "[_]");
    } else if (value instanceof Map<?, ?> map) {
      entries(map, null, LEAF, true);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      list("{", List.of(entry).iterator(), each -> entry(each, LEAF, LEAF, true), "}");
    } else if (value instanceof Collection<?>
        || value instanceof Optional<?>
        || value.getClass().isArray()) {
      items(value, LEAF, true);
    } else {
      line.add(String.valueOf(value.toString()));
    }
  }

  private void items(Object container, Form form, boolean shown) {
    list("[", itemsOf(container), item -> print(form, item, shown), "]");
  }

  private static Iterator<?> itemsOf(Object container) {
    if (container instanceof Collection<?> items) {
      return items.iterator();
    }
    return container instanceof Optional<?> item
        ? item.stream().iterator()
        : IntStream.range(0, Array.getLength(container))
            .mapToObj(i -> Array.get(container, i))
            .iterator();
  }

  private void entries(Map<?, ?> map, @Nullable Form key, Form item, boolean shown) {
    list(
        "{",
        map.entrySet().iterator(),
        entry -> entry(entry, key == null ? LEAF : key, item, shown),
        "}");
  }

  private void entry(Map.Entry<?, ?> entry, Form key, Form item, boolean shown) {
    pending.push(
        () -> {
          line.add("=");
          print(item, entry.getValue(), shown);
        });
    pending.push(() -> print(key, entry.getKey(), shown));
  }

  private <T> void list(String opening, Iterator<T> items, Consumer<T> printer, String closing) {
    line.add(opening);
    pending.push(() -> rest("", items, printer, closing));
  }

  private <T> void rest(String separator, Iterator<T> items, Consumer<T> printer, String closing) {
    if (items.hasNext()) {
      line.add(separator);
      pending.push(() -> rest(", ", items, printer, closing));
      printer.accept(items.next());
    } else {
      line.add(closing);
    }
  }
}
