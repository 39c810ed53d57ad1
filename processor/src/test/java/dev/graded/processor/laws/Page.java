package dev.graded.processor.laws;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/** A container of one's own, with something beside its items. Its map works from the back. */
public final class Page<T> implements Iterable<T> {
  final int number;
  private final List<T> rows;

  Page(int number, List<T> rows) {
    this.number = number;
    this.rows = rows;
  }

  public <U> Page<U> map(Function<? super T, ? extends U> function) {
    List<U> mapped = new ArrayList<>(Collections.nCopies(rows.size(), null));
    for (int i = rows.size() - 1; i >= 0; i--) {
      mapped.set(i, function.apply(rows.get(i)));
    }
    return new Page<>(number, mapped);
  }

  @Override
  public Iterator<T> iterator() {
    return rows.iterator();
  }
}
