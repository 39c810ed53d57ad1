package dev.graded.processor.check;

import com.sun.source.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Routes break, continue, return, yield and exceptions, through the finally blocks on the way. */
final class Jumps {
  /** Each finally block within another multiplies the copies, so deeper ones are built once. */
  private static final int DEEPEST_COPIED_FINALLY = 3;

  /** Where jumps end. Their sources wait here until the code that follows is built. */
  static final class Target {
    final List<Integer> sources = new ArrayList<>();
    private final int depth;

    private Target(int depth) {
      this.depth = depth;
    }
  }

  /** The places that jumps inside one method or lambda can go. */
  static final class Frame {
    final Target exit;
    final Deque<Target> breaks = new ArrayDeque<>();
    final Deque<Target> continues = new ArrayDeque<>();
    final Deque<Consumer<Tree>> yields = new ArrayDeque<>();
    final Map<String, Target> labelledBreaks = new HashMap<>();
    final Map<String, Target> labelledContinues = new HashMap<>();

    private Frame(Target exit) {
      this.exit = exit;
    }
  }

  Frame frame = new Frame(new Target(0));
  private final Graph graph;
  private final Program program;
  private final List<Map<Target, List<Integer>>> finallies = new ArrayList<>();
  private int insideFinallies;

  /** The nodes that may throw each class of exception; null where nothing would see them. */
  private @Nullable Map<Element, List<Integer>> handler;

  Jumps(Graph graph, Program program) {
    this.graph = graph;
    this.program = program;
  }

  Target target() {
    return new Target(finallies.size());
  }

  void jump(Target target) {
    branch(target);
    graph.unreachable();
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

  /** The current point may throw an unchecked exception. */
  void mayThrow() {
    if (handler != null) {
      raise(program.unchecked());
    }
  }

  /** The current point may throw any of these. */
  void mayThrow(List<? extends TypeMirror> declared) {
    if (handler != null && !declared.isEmpty()) {
      raise(
          declared.stream().flatMap(type -> program.ancestry.of(type).stream().limit(1)).toList());
    }
  }

  void raise(Collection<? extends Element> classes) {
    if (handler != null) {
      for (Element thrown : classes) {
        handler.computeIfAbsent(thrown, key -> new ArrayList<>()).add(graph.here());
      }
    }
  }

  /** Goes on from all the nodes that threw. */
  int arrive(Collection<List<Integer>> thrown) {
    List<Integer> sources = new ArrayList<>();
    thrown.forEach(sources::addAll);
    return graph.join(Graph.Entry.THROWN, sources);
  }

  /** Builds {@code body} and gives what it may throw, and where. */
  Map<Element, List<Integer>> catching(Runnable body) {
    Map<Element, List<Integer>> outer = handler;
    Map<Element, List<Integer>> inner = new LinkedHashMap<>();
    handler = inner;
    body.run();
    handler = outer;
    return inner;
  }

  /** Builds a method or lambda, and gives what it may throw if that is {@code watched}. */
  Map<Element, List<Integer>> function(boolean watched, Runnable body) {
    Frame outer = frame;
    frame = new Frame(target());
    Map<Element, List<Integer>> thrown = Map.of();
    if (watched) {
      thrown = catching(body);
    } else {
      body.run();
    }
    frame = outer;
    return thrown;
  }

  /** Builds {@code last} once for each way out of {@code body}, which keeps those paths apart. */
  void withFinally(Runnable body, Runnable last) {
    Map<Target, List<Integer>> ways = new LinkedHashMap<>();
    finallies.add(ways);
    Map<Element, List<Integer>> thrown = catching(body);
    finallies.remove(finallies.size() - 1);
    List<Integer> entries = new ArrayList<>(List.of(graph.here()));
    boolean copied = ++insideFinallies <= DEEPEST_COPIED_FINALLY;
    int failed = arrive(thrown.values());
    if (copied) {
      if (!thrown.isEmpty()) {
        last.run();
        raise(thrown.keySet());
      }
      ways.forEach(
          (target, sources) -> {
            graph.join(sources);
            last.run();
            branch(target);
          });
    } else {
      entries.add(graph.join(Graph.Entry.ABANDONED, List.of(failed)));
      ways.values().forEach(entries::addAll);
    }
    graph.join(entries);
    last.run();
    if (!copied) {
      raise(thrown.keySet());
      ways.keySet().forEach(this::branch);
    }
    insideFinallies--;
  }
}
