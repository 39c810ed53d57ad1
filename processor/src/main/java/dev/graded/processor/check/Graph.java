package dev.graded.processor.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The control flow of one body. Nodes and variables are numbered in source order, so the variables
 * that end on an edge are all those from some number on.
 */
final class Graph {
  enum Entry {
    NORMAL,
    /** Reached by an exception: variables that end here owe nothing. */
    THROWN,
    /** Reached by an exception that may or may not be caught: no variable owes anything. */
    ABANDONED
  }

  private static final class Scope {
    final @Nullable Scope outer;
    final int firstVariable;
    int end = Integer.MAX_VALUE;

    Scope(@Nullable Scope outer, int firstVariable) {
      this.outer = outer;
      this.firstVariable = firstVariable;
    }
  }

  static final class Node {
    final @Nullable Event event;
    final Entry entry;
    final List<Integer> next = new ArrayList<>(2);
    private final Scope scope;
    private final int variablesBefore;

    private Node(@Nullable Event event, Entry entry, Scope scope, int variablesBefore) {
      this.event = event;
      this.entry = entry;
      this.scope = scope;
      this.variablesBefore = variablesBefore;
    }
  }

  final List<Node> nodes = new ArrayList<>();
  final List<Place> variables = new ArrayList<>();
  private Scope scope = new Scope(null, 0);
  private int here;

  Graph() {
    unreachable();
  }

  int here() {
    return here;
  }

  /** Goes on from {@code node}, and gives the node that was current. */
  int resume(int node) {
    int left = here;
    here = node;
    return left;
  }

  /** Goes on from all of the given nodes. */
  int join(Entry entry, List<Integer> sources) {
    here = add(null, entry);
    for (int source : sources) {
      link(source, here);
    }
    return here;
  }

  int join(List<Integer> sources) {
    return join(Entry.NORMAL, sources);
  }

  /** Gives a node that joins the sources, and stays where it is. */
  int merge(List<Integer> sources) {
    int current = here;
    join(sources);
    return resume(current);
  }

  int step() {
    return join(List.of(here));
  }

  int unreachable() {
    return join(List.of());
  }

  void emit(Event event) {
    link(resume(add(event, Entry.NORMAL)), here);
  }

  void link(int from, int to) {
    nodes.get(from).next.add(to);
  }

  private int add(@Nullable Event event, Entry entry) {
    nodes.add(new Node(event, entry, scope, variables.size()));
    return nodes.size() - 1;
  }

  /** Ends the variables that {@code body} declares. */
  void scoped(Runnable body) {
    Scope outer = scope;
    Scope inner = new Scope(outer, variables.size());
    scope = inner;
    body.run();
    inner.end = nodes.size();
    scope = outer;
    if (variables.size() > inner.firstVariable) {
      step();
    }
  }

  /** The first of the variables that end on an edge; past the last variable if none does. */
  int firstEnded(int from, int to) {
    if (to <= from) {
      return nodes.get(to).variablesBefore;
    }
    int first = variables.size();
    for (Scope left = nodes.get(from).scope; left != null && to >= left.end; left = left.outer) {
      first = left.firstVariable;
    }
    return first;
  }
}
