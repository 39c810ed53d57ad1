package dev.graded.validation;

import dev.graded.Box;
import jakarta.validation.GroupSequence;
import jakarta.validation.Valid;
import jakarta.validation.groups.Default;
import java.util.Collections;
import java.util.Iterator;

/**
 * Shows the real contents to the caller's validator, which may know rules that ours does not. A
 * sequence goes on to its second group only if the first added no violation. One that was added
 * holds the contents, so after a failure the validation must end in an exception.
 */
final class Trial {
  interface Passed {}

  @GroupSequence({Default.class, Passed.class})
  interface InTurn {}

  /** The validator applies its own extractors to a property, but not to an item. */
  private record Property(@Valid Object value) {}

  private final Box<?, ?> box;

  /** Not a getter, which a {@code TraversableResolver} may call too. */
  @SuppressWarnings({"UnusedVariable", "UnnecessaryLambda"}) // The validator reads it.
  private final Iterable<@Valid Object> beans = this::enterGroup;

  private int groups;

  Trial(Box<?, ?> box) {
    this.box = box;
  }

  boolean hasFailed() {
    return groups == 1;
  }

  private Iterator<Object> enterGroup() {
    return groups++ > 0
        ? Collections.emptyIterator()
        : Beans.in(box).stream()
            .map(
                bean ->
                    bean instanceof Box<?, ?> || Beans.itemsOf(bean) != null
                        ? bean
                        : new Property(bean))
            .iterator();
  }
}
