package dev.graded.processor.check;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.UnionType;

/** Try statements: which exceptions reach which catch, and when resources close. */
final class Tries {
  private final Body body;
  private final Graph graph;
  private final Jumps jumps;
  private final Flow flow;
  private final Mentions mentions;

  Tries(Body body, Flow flow, Mentions mentions) {
    this.body = body;
    this.graph = body.graph;
    this.jumps = body.jumps;
    this.flow = flow;
    this.mentions = mentions;
  }

  void statement(TryTree tree) {
    if (tree.getFinallyBlock() == null) {
      withCatches(tree);
    } else {
      jumps.withFinally(() -> withCatches(tree), () -> flow.statement(tree.getFinallyBlock()));
    }
  }

  private void withCatches(TryTree tree) {
    Map<Element, List<Integer>> thrown = jumps.catching(() -> resources(tree, 0));
    int normal = graph.here();
    Map<Element, Integer> uncaught = new LinkedHashMap<>();
    thrown.forEach((type, sources) -> uncaught.put(type, jumps.arrive(List.of(sources))));
    List<Integer> ends = new ArrayList<>(List.of(normal));
    for (CatchTree handler : tree.getCatches()) {
      List<Integer> entries = take(handler, uncaught);
      // Where nothing is seen to throw, the block is still checked.
      graph.join(entries.isEmpty() ? List.of(normal) : entries);
      flow.statement(handler.getBlock());
      ends.add(graph.here());
    }
    uncaught.forEach(
        (type, node) -> {
          graph.resume(node);
          jumps.raise(List.of(type));
        });
    graph.join(ends);
  }

  /** The nodes whose exceptions may be caught here. Those that surely are, go no further. */
  private List<Integer> take(CatchTree handler, Map<Element, Integer> uncaught) {
    Ancestry ancestry = body.program.ancestry;
    TypeMirror declared = body.source.type(handler.getParameter());
    List<Integer> entries = new ArrayList<>();
    for (TypeMirror caught :
        declared instanceof UnionType union ? union.getAlternatives() : List.of(declared)) {
      for (Element thrown : List.copyOf(uncaught.keySet())) {
        if (ancestry.isSubtype(thrown.asType(), caught)) {
          entries.add(uncaught.remove(thrown));
        } else if (ancestry.isSubtype(caught, thrown.asType())) {
          entries.add(uncaught.get(thrown));
        }
      }
    }
    return entries;
  }

  private void resources(TryTree tree, int index) {
    if (index == tree.getResources().size()) {
      flow.statement(tree.getBlock());
      return;
    }
    Tree resource = tree.getResources().get(index);
    List<? extends TypeMirror> failures =
        Ancestry.methods(body.program.ancestry.of(body.source.type(resource)), "close").stream()
            .filter(close -> close.getParameters().isEmpty())
            .findFirst()
            .map(ExecutableElement::getThrownTypes)
            .orElse(List.of());
    graph.scoped(
        () -> {
          Place place =
              resource instanceof VariableTree variable
                  ? mentions.stores.resource(variable)
                  : mentions.place(resource);
          jumps.withFinally(
              () -> resources(tree, index + 1),
              () -> {
                body.emit(Event.Kind.MOVE, place, resource);
                jumps.mayThrow();
                jumps.mayThrow(failures);
              });
        });
  }
}
