package dev.graded.processor.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Routes break, continue, return, yield and exceptions, through the finally blocks on the way. */
final class Jumps {
  /** Where jumps end. Their sources wait here until the code that follows is built. */
  static final class Target {
    final List<Integer> sources = new ArrayList<>();
    private final int depth;

    private Target(int depth) {
      this.depth = depth;
    }
  }

  private final Graph graph;
  private final List<Map<Target, List<Integer>>> finallies = new ArrayList<>();
  private Target handler = new Target(0);

  Jumps(Graph graph) {
    this.graph = graph;
  }

  Target target() {
    return new Target(finallies.size());
  }

  void jump(Target target) {
    branch(target);
    graph.unreachable();
  }

  void mayThrow() {
    branch(handler);
  }

  private void branch(Target target) {
    (target.depth == finallies.size()
            ? target.sources
            : finallies.get(finallies.size() - 1).computeIfAbsent(target, key -> new ArrayList<>()))
        .add(graph.here());
  }

  /** Goes on from here and from every jump to the target. */
  void land(Target target) {
    target.sources.add(graph.here());
    graph.join(target.sources);
  }

  /** Builds {@code body} and gives the nodes at which it may throw. */
  List<Integer> catching(Runnable body) {
    Target outer = handler;
    Target inner = target();
    handler = inner;
    body.run();
    handler = outer;
    return inner.sources;
  }

  /** Builds {@code last} once for each way out of {@code body}, which keeps those paths apart. */
  void withFinally(Runnable body, Runnable last) {
    Map<Target, List<Integer>> ways = new LinkedHashMap<>();
    finallies.add(ways);
    body.run();
    finallies.remove(finallies.size() - 1);
    int normal = graph.here();
    ways.forEach(
        (target, sources) -> {
          graph.join(target.equals(handler) ? Graph.Entry.THROWN : Graph.Entry.NORMAL, sources);
          last.run();
          branch(target);
        });
    graph.join(List.of(normal));
    last.run();
  }
}
