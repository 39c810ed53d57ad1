package dev.graded.processor.check.infer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Works out facts that depend on one another, each when it is first asked for. One that was read
 * too early, in a cycle or beyond the depth of the call stack, has its readers worked out again.
 */
final class Fixpoint {
  /** How many facts may be under way on the call stack. */
  private static final int DEEPEST = 24;

  /** A fact that keeps changing keeps its last value, which bounds the work for a cycle. */
  private static final int MOST_CHANGES = 8;

  /** Something to be worked out. */
  abstract static class Fact<V> {
    private final Set<Fact<?>> readers = new LinkedHashSet<>();
    private V value;
    private int order = -1;
    private int changes;

    /** Starts from the value that assumes the least. */
    Fact(V initial) {
      this.value = initial;
    }

    abstract V compute();

    /** Whether readers of the one would conclude the same from the other. */
    boolean isSame(V one, V other) {
      return one.equals(other);
    }
  }

  // What was asked for last is mostly what the others depend on.
  private final NavigableMap<Integer, Fact<?>> stale = new TreeMap<>();

  /** The facts that were first asked for too deep in the call stack. */
  private final Deque<Fact<?>> waiting = new ArrayDeque<>();

  private @Nullable Fact<?> active;
  private int depth;
  private int facts;

  /** Facts of one kind, each made when it is first asked for. */
  final class Table<K, V> {
    private final Map<K, Fact<V>> known = new HashMap<>();
    private final V initial;
    private final Function<K, V> rule;

    Table(V initial, Function<K, V> rule) {
      this.initial = initial;
      this.rule = rule;
    }

    V get(K key) {
      return read(
          known.computeIfAbsent(
              key,
              absent ->
                  new Fact<>(initial) {
                    @Override
                    V compute() {
                      return rule.apply(key);
                    }

                    @SuppressWarnings(
                        "ReferenceEquality") // The first value may only look like a real one.
                    @Override
                    boolean isSame(V one, V other) {
                      return one == other || (one != initial && one.equals(other));
                    }
                  }));
    }
  }

  /** The value so far. Asked from outside any fact, it is the final one. */
  <V> V read(Fact<V> fact) {
    if (fact.order < 0) {
      fact.order = facts++;
      if (depth < DEEPEST) {
        update(fact);
      } else {
        waiting.push(fact);
      }
    }
    if (active != null) {
      fact.readers.add(active);
    } else {
      settle();
    }
    return fact.value;
  }

  /** Goes in sweeps, so that a fact is worked out once for the changes of all that it reads. */
  private void settle() {
    int position = Integer.MAX_VALUE;
    while (!stale.isEmpty() || !waiting.isEmpty()) {
      if (waiting.isEmpty()) {
        position = Objects.requireNonNullElse(stale.lowerKey(position), stale.lastKey());
        update(Objects.requireNonNull(stale.remove(position)));
      } else {
        update(waiting.pop());
      }
    }
  }

  private <V> void update(Fact<V> fact) {
    Fact<?> outer = active;
    active = fact;
    depth++;
    try {
      V next = fact.compute();
      if (!fact.isSame(fact.value, next) && fact.changes++ < MOST_CHANGES) {
        fact.value = next;
        for (Fact<?> reader : fact.readers) {
          stale.put(reader.order, reader);
        }
        fact.readers.clear();
      }
    } finally {
      active = outer;
      depth--;
    }
  }
}
