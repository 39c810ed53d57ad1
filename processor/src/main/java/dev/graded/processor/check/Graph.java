package dev.graded.processor.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The control flow of one body. Nodes are numbered in source order, so a scope is a range of them,
 * and an edge out of the range ends the variable.
 */
final class Graph {
  enum Entry {
    NORMAL,
    /** Reached by an exception: variables that end here owe nothing. */
    THROWN,
    /** Reached by an exception out of a lambda: nothing that it captured is owed either. */
    ABANDONED
  }

  record Node(@Nullable Event event, Entry entry, List<Integer> next) {}

  record Lifetime(Place place, int start, int end) {}

  final List<Node> nodes = new ArrayList<>();
  final List<Lifetime> lifetimes = new ArrayList<>();
  private final List<Lifetime> live = new ArrayList<>();
  private int here;

  Graph() {
    unreachable();
  }

  int here() {
    return here;
  }

  void resume(int node) {
    here = node;
  }

  /** Goes on from all of the given nodes. */
  int join(Entry entry, List<Integer> sources) {
    return add(null, entry, sources);
  }

  int join(List<Integer> sources) {
    return join(Entry.NORMAL, sources);
  }

  int step() {
    return join(List.of(here));
  }

  int unreachable() {
    return join(List.of());
  }

  void emit(Event event) {
    add(event, Entry.NORMAL, List.of(here));
  }

  void link(int from, int to) {
    nodes.get(from).next().add(to);
  }

  private int add(@Nullable Event event, Entry entry, List<Integer> sources) {
    here = nodes.size();
    nodes.add(new Node(event, entry, new ArrayList<>(2)));
    sources.forEach(source -> link(source, here));
    return here;
  }

  void declare(Place place) {
    live.add(new Lifetime(place, step(), -1));
  }

  /** Ends the variables that {@code body} declares. */
  void scoped(Runnable body) {
    int outer = live.size();
    body.run();
    if (live.size() > outer) {
      int end = step();
      while (live.size() > outer) {
        Lifetime last = live.remove(live.size() - 1);
        lifetimes.add(new Lifetime(last.place(), last.start(), end));
      }
    }
  }
}
