package dev.graded.processor.check.lower;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Block;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Try statements: which exceptions reach which catch, and when resources close. */
final class Tries extends Stage {
  /** A class of exception that has left the body of a try, and the point where it has. */
  private record Escape(Op.Way way, TypeElement thrown, Block<Op> point) {}

  private final Variables variables;

  Tries(Tools tools, Variables variables) {
    super(tools);
    this.variables = variables;
  }

  void statement(TryTree tree) {
    Tree last = tree.getFinallyBlock();
    if (last == null) {
      withCatches(tree);
    } else {
      jumps.withFinally(() -> withCatches(tree), () -> walker.statement(last), source.site(last));
    }
  }

  /** Lombok's {@code @Cleanup}, which puts the rest of the block in a try after the variable. */
  void cleanUp(VariableTree variable, TryTree rest) {
    closeAfter(variables.resource(variable), () -> walker.statement(rest.getBlock()));
  }

  private void withCatches(TryTree tree) {
    if (tree.getCatches().isEmpty()) {
      resources(tree, 0);
      return;
    }
    Exceptions.Handler handler = exceptions.catching(() -> resources(tree, 0));
    Block<Op> normal = flow.here();
    List<Escape> uncaught = new ArrayList<>();
    for (Exceptions.Raised raised : handler.raised()) {
      handler.arrive(raised);
      for (TypeElement type : raised.classes()) {
        uncaught.add(new Escape(raised.way(), type, flow.here()));
      }
    }
    List<Block<Op>> ends = new ArrayList<>(List.of(normal));
    for (CatchTree clause : tree.getCatches()) {
      List<Block<Op>> entries = take(clause, uncaught);
      // Where nothing is seen to throw, the block is still checked.
      flow.join(entries.isEmpty() ? List.of(normal) : entries);
      flow.declares(source.site(clause.getParameter()), source.type(clause.getParameter()));
      flow.emit(new Op.Caught());
      walker.statement(clause.getBlock());
      ends.add(flow.here());
    }
    for (Escape escape : uncaught) {
      flow.resume(escape.point);
      flow.emit(new Op.Uncaught(escape.thrown));
      exceptions.raise(escape.way, Set.of(escape.thrown));
    }
    flow.join(ends);
  }

  /** The points whose exceptions may be caught here. Those that surely are, go no further. */
  private List<Block<Op>> take(CatchTree clause, List<Escape> uncaught) {
    List<Block<Op>> entries = new ArrayList<>();
    for (TypeMirror caught : JavaTypes.alternatives(source.type(clause.getParameter()))) {
      for (var rest = uncaught.iterator(); rest.hasNext(); ) {
        Escape escape = rest.next();
        boolean surely = source.hierarchy().isSubtype(escape.thrown.asType(), caught);
        if (surely || source.hierarchy().isSubtype(caught, escape.thrown.asType())) {
          entries.add(escape.point);
        }
        if (surely) {
          rest.remove();
        }
      }
    }
    return entries;
  }

  private void resources(TryTree tree, int index) {
    if (index == tree.getResources().size()) {
      walker.statement(tree.getBlock());
      return;
    }
    Tree resource = tree.getResources().get(index);
    flow.open();
    Temp value =
        flow.resource(
            () ->
                resource instanceof VariableTree variable
                    ? variables.resource(variable)
                    : walker.evaluate(resource));
    closeAfter(value, () -> resources(tree, index + 1));
    flow.close();
  }

  private void closeAfter(Temp resource, Runnable body) {
    ExecutableElement close = source.hierarchy().closeOf(resource.type());
    List<? extends TypeMirror> thrown = close == null ? List.of() : close.getThrownTypes();
    jumps.withFinally(
        body, () -> flow.emit(new Op.Close(resource, exceptions.ofCall(thrown))), resource.at());
  }
}
