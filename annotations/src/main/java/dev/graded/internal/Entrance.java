package dev.graded.internal;

import dev.graded.Box;
import java.util.Collections;
import java.util.Iterator;

/**
 * What Jakarta Validation finds in a box that it takes for a bean, as it does with each item of a
 * container. To the standard extractor this is empty, so nothing gets out. {@code
 * graded-validation} has a more specific extractor, which goes on into the box.
 */
public record Entrance<T>(Box<?, ?> box) implements Iterable<T> {
  @Override
  public Iterator<T> iterator() {
    return Collections.emptyIterator();
  }
}
