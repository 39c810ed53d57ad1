package dev.graded.processor.check.contract;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/**
 * How a method gets to an object, as in {@code this.table.readLock()}.
 *
 * @param root {@link #SELF}, the position of a parameter, or the element of a local or a static
 *     field
 * @param steps the fields that are read from there, and the names of the methods that are called
 */
public record AccessPath(Object root, List<Object> steps) {
  public static final AccessPath SELF = new AccessPath("this", List.of());

  /** A longer path is not followed, which also ends a recursion that makes one ever longer. */
  private static final int LONGEST = 4;

  public @Nullable AccessPath then(List<Object> more) {
    if (more.isEmpty() || steps.size() + more.size() > LONGEST) {
      return more.isEmpty() ? this : null;
    }
    List<Object> all = new ArrayList<>(steps);
    all.addAll(more);
    return new AccessPath(root, all);
  }

  /** Whether a caller can get to the same object. */
  public boolean isShared() {
    return !(root instanceof Element variable) || variable.getKind() == ElementKind.FIELD;
  }
}
