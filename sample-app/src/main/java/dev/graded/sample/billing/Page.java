package dev.graded.sample.billing;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/**
 * One page of a longer list. To be listed in {@code through}, it needs an iterator and {@code map}.
 */
public final class Page<T> implements Iterable<T> {
  private final int number;
  private final List<T> rows;

  /** The page of that number. */
  public Page(int number, List<T> rows) {
    this.number = number;
    this.rows = List.copyOf(rows);
  }

  /** The same page with other rows. */
  public <U> Page<U> map(Function<? super T, ? extends U> function) {
    return new Page<>(number, rows.stream().<U>map(function).toList());
  }

  @Override
  public Iterator<T> iterator() {
    return rows.iterator();
  }

  @Override
  public String toString() {
    return "page " + number + " " + rows;
  }
}
