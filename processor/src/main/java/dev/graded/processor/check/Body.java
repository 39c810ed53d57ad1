package dev.graded.processor.check;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.graded.grade.Usage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The state shared by the builders of one graph: its variables, and what may be assumed. */
final class Body {
  final Source source;
  final Holdings holdings;
  final TypeMirror self;
  final Graph graph = new Graph();
  final Jumps jumps = new Jumps(graph);
  final Map<Element, Place> variables = new HashMap<>();
  Facts facts = Facts.NONE;

  /** How often each of the enclosing lambdas and inner methods may run, outermost first. */
  private final List<Usage> repeats = new ArrayList<>();

  Body(Source source, Holdings holdings, TypeMirror self) {
    this.self = self;
    this.source = source;
    this.holdings = holdings;
  }

  void emit(Event.Kind kind, @Nullable Place place, Tree at) {
    emit(kind, place, Marks.ONCE, at);
  }

  void emit(Event.Kind kind, @Nullable Place place, Usage cost, Tree at) {
    if (place != null) {
      graph.emit(
          new Event(
              kind,
              place,
              repeats.subList(place.depth, repeats.size()).stream()
                  .reduce(cost, Usage.SEMIRING::times),
              at));
    }
  }

  /**
   * Declares a place with no value yet, if it is tracked. Any of {@code marked} may say how it is
   * used.
   */
  @Nullable Place declare(
      String name,
      TypeMirror type,
      List<? extends Element> marked,
      Place.Ownership ownership,
      Tree at) {
    Usage mark = null;
    boolean borrowed = false;
    for (Element element : marked) {
      mark = mark == null ? Marks.uses(element) : mark;
      borrowed |= Marks.borrowed(element);
    }
    // What is borrowed may be linear for the caller, whatever its type here.
    Budget budget =
        holdings.budget(
            type, borrowed && mark == null && holdings.mayHide(type) ? Marks.ONCE : mark, facts);
    if (budget == null) {
      return null;
    }
    Place place =
        new Place(
            name,
            type,
            budget,
            null,
            borrowed ? Place.Ownership.BORROWED : ownership,
            at,
            repeats.size());
    graph.declare(place);
    return place;
  }

  @Nullable Place variable(VariableTree tree, List<? extends Element> inherited) {
    Element element = source.element(tree);
    if (element == null) {
      return null;
    }
    List<Element> marked = new ArrayList<>(inherited);
    marked.add(element);
    Place place =
        declare(
            tree.getName().isEmpty() ? "_" : tree.getName().toString(),
            element.asType(),
            marked,
            Place.Ownership.OWNED,
            tree);
    variables.compute(element, (key, old) -> place);
    return place;
  }

  @Nullable Place temporary(String name, TypeMirror type, Place.Ownership ownership, Tree at) {
    Place place = declare(name, type, List.of(), ownership, at);
    emit(Event.Kind.ASSIGN, place, at);
    return place;
  }

  /** Builds code that runs {@code times} times, and whose exceptions do not arrive here. */
  void deferred(Usage times, Runnable code) {
    List<Integer> ends = new ArrayList<>();
    if (times.min() == 0) {
      ends.add(graph.here());
    }
    repeats.add(times);
    List<Integer> thrown = jumps.catching(() -> graph.scoped(code));
    repeats.remove(repeats.size() - 1);
    ends.add(graph.here());
    ends.add(graph.join(Graph.Entry.ABANDONED, thrown));
    graph.join(ends);
  }
}
