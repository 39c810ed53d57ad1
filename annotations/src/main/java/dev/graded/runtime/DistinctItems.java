package dev.graded.runtime;

import java.util.AbstractSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A set of items that are known to differ. It hashes them only at the first look-up, because
 * hashing a record recurses through all of it and a deep one would overflow the stack.
 */
final class DistinctItems<T extends @Nullable Object> extends AbstractSet<T> {
  private final List<T> items;
  private volatile @Nullable Set<T> index;

  DistinctItems(List<T> items) {
    this.items = Collections.unmodifiableList(items);
  }

  @Override
  public Iterator<T> iterator() {
    return items.iterator();
  }

  @Override
  public int size() {
    return items.size();
  }

  @Override
  public boolean contains(@Nullable Object item) {
    Set<T> known = index;
    if (known == null) {
      known = new HashSet<>(items);
      index = known;
    }
    return known.contains(item);
  }
}
