package dev.graded.processor.check;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.graded.grade.Usage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The state shared by the builders of one graph: its variables, and what may be assumed. */
final class Body {
  final Source source;
  final Program program;
  final Graph graph = new Graph();
  final Jumps jumps;
  final Variables variables;
  Facts facts = Facts.NONE;

  /** The innermost class around the code being built. */
  Element self;

  /** What lambdas and inner classes have done so far to places from outside them. */
  final List<Event> captures = new ArrayList<>();

  /** The arguments of JDK methods: a function among them is shown what a collection keeps. */
  final Set<Tree> visitors = new HashSet<>();

  /** How often each of the enclosing lambdas and inner methods may run, outermost first. */
  private final List<Usage> repeats = new ArrayList<>();

  Body(Source source, TypeElement self, Set<Element> detached) {
    this.source = source;
    this.program = source.program;
    this.self = self;
    this.jumps = new Jumps(graph, program);
    this.variables = new Variables(detached);
  }

  void emit(Event.Kind kind, @Nullable Place place, Tree at) {
    emit(kind, place, Marks.ONCE, at);
  }

  void emit(Event.Kind kind, @Nullable Place place, Usage cost, Tree at) {
    emit(kind, place, cost, Marks.ONCE, "", at);
  }

  private void emit(
      Event.Kind kind, @Nullable Place place, Usage cost, Usage times, String why, Tree at) {
    if (place == null) {
      return;
    }
    Usage runs = times;
    String cause = why;
    for (int i = place.depth; i < repeats.size(); i++) {
      runs = Usage.SEMIRING.times(runs, repeats.get(i));
      cause = repeats.get(i).equals(Marks.ONCE) ? cause : "as it is in a lambda or inner class";
    }
    Event event = new Event(kind, place, cost, runs, cause, at);
    graph.emit(event);
    place.note(event);
    if (place.depth < repeats.size()) {
      captures.add(event);
    }
  }

  /** Moves a place to something that uses it {@code times} times, for the reason {@code why}. */
  void handOn(@Nullable Place place, Usage times, String why, Tree at) {
    emit(Event.Kind.MOVE, place, Marks.ONCE, times, why, at);
  }

  /** A mention that only a counted variable pays for. */
  void touch(@Nullable Place place, Tree at) {
    if (place != null) {
      emit(
          place.budget.kind() == Budget.Kind.COUNTED ? Event.Kind.USE : Event.Kind.BORROW,
          place,
          at);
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
    boolean borrowed = ownership == Place.Ownership.BORROWED;
    for (Element element : marked) {
      mark = mark == null ? Marks.uses(element) : mark;
      borrowed |= Marks.borrowed(element);
    }
    Budget budget = program.holdings.budget(type, mark, facts);
    if (budget == null && borrowed && program.holdings.mayHide(type)) {
      budget = Budget.UNSEEN;
    }
    if (budget == null) {
      return null;
    }
    Place place =
        new Place(
            name,
            type,
            budget,
            borrowed ? Place.Ownership.BORROWED : ownership,
            at,
            repeats.size());
    if (mark != null) {
      place.keptElsewhere(false);
    }
    graph.variables.add(place);
    return place;
  }

  /** Declares a variable. A lambda's parameter is also bound by the one that it implements. */
  @Nullable Place variable(
      VariableTree tree, @Nullable Element implemented, Place.Ownership ownership) {
    Element element = source.element(tree);
    if (element == null) {
      return null;
    }
    Place place =
        declare(
            tree.getName().isEmpty() ? "_" : tree.getName().toString(),
            element.asType(),
            implemented == null ? List.of(element) : List.of(implemented, element),
            ownership,
            tree);
    variables.define(element, place);
    return place;
  }

  @Nullable Place temporary(String name, TypeMirror type, Place.Ownership ownership, Tree at) {
    Place place = declare(name, type, List.of(), ownership, at);
    emit(Event.Kind.ASSIGN, place, at);
    return place;
  }

  /** Who owns the arguments that a lambda or method reference gets. */
  Place.Ownership argumentsOf(Tree function) {
    return visitors.contains(function) ? Place.Ownership.KEPT : Place.Ownership.OWNED;
  }

  /** Builds the code of a method or lambda that runs {@code times} times. */
  void deferred(Usage times, Runnable code) {
    int start = graph.here();
    int captured = captures.size();
    boolean outermost = repeats.isEmpty();
    repeats.add(times);
    Map<Element, List<Integer>> thrown = jumps.function(!outermost, () -> graph.scoped(code));
    repeats.remove(repeats.size() - 1);
    if (captures.size() == captured) {
      graph.join(List.of(start, graph.here()));
      return;
    }
    int end = graph.here();
    int failed = jumps.arrive(thrown.values());
    if (times.min() == 0) {
      graph.join(List.of(start, end, failed));
    } else {
      // Whoever runs the lambda may pass its exception on, or may catch it.
      jumps.raise(thrown.keySet());
      graph.join(List.of(end, graph.join(Graph.Entry.ABANDONED, List.of(failed))));
    }
  }
}
