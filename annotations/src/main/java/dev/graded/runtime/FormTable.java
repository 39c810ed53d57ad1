package dev.graded.runtime;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Binds forms to the layouts that numbered them, and keeps one copy of each. A recursive type then
 * unfolds to itself, and a walk makes no new form.
 */
final class FormTable {
  /** Recursion that changes its own argument unfolds for ever, so what is kept has a limit. */
  private static final int MAX_FORMS = 10_000;

  private record Key(
      Form.Kind kind, int id, @Nullable Listed listed, Layout layout, List<Form> arguments) {}

  private final Map<Key, Form> forms = new ConcurrentHashMap<>(2);

  Form bind(Form form, Layout maker) {
    if (form.table != null) {
      return form;
    }
    Layout layout = form.layout == null ? maker : form.layout;
    Form[] arguments = bind(form.arguments, maker);
    Form bound = new Form(form.kind, form.id, arguments, form.listed, layout, this);
    Key key = new Key(form.kind, form.id, form.listed, layout, List.of(arguments));
    Form earlier = isFull() ? forms.get(key) : forms.putIfAbsent(key, bound);
    return earlier == null ? bound : earlier;
  }

  Form[] bind(Form[] unbound, Layout maker) {
    Form[] bound = new Form[unbound.length];
    Arrays.setAll(bound, i -> bind(unbound[i], maker));
    return bound;
  }

  boolean isFull() {
    return forms.size() >= MAX_FORMS;
  }
}
