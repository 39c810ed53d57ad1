package dev.graded.processor.check.lower;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Block;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.contract.Ancestry;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.UnionType;
import org.jspecify.annotations.Nullable;

/** Try statements: which exceptions reach which catch, and when resources close. */
final class Tries {
  /** A class of exception that has left the body of a try, and the point where it has. */
  private record Escape(Step.Way way, Element thrown, Block point) {}

  private final Context context;
  private final BodyBuilder builder;
  private final Emitter emit;
  private final Exceptions exceptions;
  private final Jumps jumps;
  private final Assignments assignments;
  private final Walker walker;
  private final Ancestry ancestry;

  Tries(
      Context context,
      BodyBuilder builder,
      Emitter emit,
      Exceptions exceptions,
      Jumps jumps,
      Assignments assignments,
      Walker walker) {
    this.context = context;
    this.builder = builder;
    this.emit = emit;
    this.exceptions = exceptions;
    this.jumps = jumps;
    this.assignments = assignments;
    this.walker = walker;
    this.ancestry = context.catalog().ancestry();
  }

  void statement(TryTree tree) {
    if (tree.getFinallyBlock() == null) {
      withCatches(tree);
    } else {
      jumps.withFinally(() -> withCatches(tree), () -> walker.statement(tree.getFinallyBlock()));
    }
  }

  /** Lombok's {@code @Cleanup}, which puts the rest of the block in a try after the variable. */
  void cleanUp(VariableTree variable, TryTree rest) {
    Operand resource = assignments.local(variable);
    jumps.withFinally(() -> walker.statement(rest.getBlock()), () -> close(resource, variable));
  }

  private void withCatches(TryTree tree) {
    if (tree.getCatches().isEmpty()) {
      resources(tree, 0);
      return;
    }
    Exceptions.Thrown thrown = exceptions.catching(() -> resources(tree, 0));
    Block normal = builder.here();
    List<Escape> uncaught = new ArrayList<>();
    for (Step.Way way : thrown.ways()) {
      for (Element type : thrown.classes(way)) {
        thrown.arrive(way, List.of(type));
        uncaught.add(new Escape(way, type, builder.here()));
      }
    }
    List<Block> ends = new ArrayList<>(List.of(normal));
    for (CatchTree handler : tree.getCatches()) {
      List<Block> entries = take(handler, uncaught);
      // Where nothing is seen to throw, the block is still checked.
      builder.join(entries.isEmpty() ? List.of(normal) : entries);
      walker.statement(handler.getBlock());
      ends.add(builder.here());
    }
    for (Escape escape : uncaught) {
      builder.resume(escape.point);
      exceptions.raise(escape.way, List.of(escape.thrown));
    }
    builder.join(ends);
  }

  /** The points whose exceptions may be caught here. Those that surely are, go no further. */
  private List<Block> take(CatchTree handler, List<Escape> uncaught) {
    TypeMirror declared = context.type(handler.getParameter());
    List<Block> entries = new ArrayList<>();
    for (TypeMirror caught :
        declared instanceof UnionType union ? union.getAlternatives() : List.of(declared)) {
      for (var rest = uncaught.iterator(); rest.hasNext(); ) {
        Escape escape = rest.next();
        boolean surely = ancestry.isSubtype(escape.thrown.asType(), caught);
        if (surely || ancestry.isSubtype(caught, escape.thrown.asType())) {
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
    builder.scoped(
        () -> {
          Operand value =
              resource instanceof VariableTree variable
                  ? assignments.local(variable)
                  : walker.evaluate(resource);
          jumps.withFinally(() -> resources(tree, index + 1), () -> close(value, resource));
        });
  }

  private void close(@Nullable Operand value, Tree resource) {
    emit.use(Act.AUTO_CLOSE, value, resource);
    ExecutableElement close = context.catalog().closeOf(context.type(resource));
    exceptions.callMayThrow(
        close == null ? List.of() : close.getThrownTypes(),
        () -> emit.use(Act.DOUBT, value, resource),
        resource);
  }
}
