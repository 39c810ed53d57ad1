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
final class DistinctItems extends AbstractSet<@Nullable Object> {
  private final List<@Nullable Object> items;
  private volatile @Nullable Set<@Nullable Object> index;

  DistinctItems(List<@Nullable Object> items) {
    this.items = Collections.unmodifiableList(items);
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return items.iterator();
  }

  @Override
  public int size() {
    return items.size();
  }

  @Override
  public boolean contains(@Nullable Object item) {
    Set<@Nullable Object> known = index;
    if (known == null) {
      known = new HashSet<>(items);
      index = known;
    }
    return known.contains(item);
  }
}
