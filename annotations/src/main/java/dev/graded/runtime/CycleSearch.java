package dev.graded.runtime;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks for a cycle on the way to the elements of a value, and goes once through a shared part. */
final class CycleSearch extends Traversal {
  private final Set<Object> done = Collections.newSetFromMap(new IdentityHashMap<>());

  private CycleSearch() {}

  /** Refuses a value with a cycle, which is the better reason when a box turns up twice. */
  static void refuseCycle(Form form, @Nullable Object value) {
    new CycleSearch().run(form, value);
  }

  @Override
  boolean enters(Form form, Object value) {
    return form.leadsToElement() && !done.contains(value);
  }

  @Override
  @Nullable Object leaf(Form form, @Nullable Object value) {
    return null;
  }

  @Override
  @Nullable Object combine(Parts parts, Object value, int from, int to) {
    done.add(value);
    return null;
  }
}
