package dev.graded.processor.check.lower;

import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import dev.graded.processor.check.body.Block;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loops and labelled statements. */
final class Loops {
  /** The most copies of a statement that counted loops may make, nested ones multiplied. */
  private static final int MOST_COPIES = 32;

  private final Context context;
  private final BodyBuilder builder;
  private final Locals locals;
  private final Exceptions exceptions;
  private final Jumps jumps;
  private final Containers containers;
  private final Walker walker;
  private long copies = 1;

  Loops(
      Context context,
      BodyBuilder builder,
      Locals locals,
      Exceptions exceptions,
      Jumps jumps,
      Containers containers,
      Walker walker) {
    this.context = context;
    this.builder = builder;
    this.locals = locals;
    this.exceptions = exceptions;
    this.jumps = jumps;
    this.containers = containers;
    this.walker = walker;
  }

  void statement(Tree tree, List<String> labels) {
    Jumps.Target end = jumps.target();
    if (tree instanceof LabeledStatementTree labelled) {
      jumps.frame().labelledBreaks.put(labelled.getLabel().toString(), end);
      labels.add(labelled.getLabel().toString());
      statement(labelled.getStatement(), labels);
    } else if (tree instanceof WhileLoopTree loop) {
      repeat(
          () -> {
            leaveUnless(loop.getCondition(), end);
            round(loop.getStatement(), labels, end);
          });
    } else if (tree instanceof DoWhileLoopTree loop) {
      repeat(
          () -> {
            round(loop.getStatement(), labels, end);
            leaveUnless(loop.getCondition(), end);
          });
    } else if (tree instanceof ForLoopTree loop) {
      builder.scoped(() -> forLoop(loop, labels, end));
    } else if (tree instanceof EnhancedForLoopTree loop) {
      builder.scoped(() -> forEach(loop, labels, end));
    } else {
      walker.statement(tree);
    }
    jumps.land(end);
  }

  private void forLoop(ForLoopTree loop, List<String> labels, Jumps.Target end) {
    loop.getInitializer().forEach(walker::statement);
    CountedLoop counted = CountedLoop.of(loop, context.source());
    if (counted == null || counted.rounds() > MOST_COPIES / copies || !mentionsTracked(loop)) {
      repeat(
          () -> {
            leaveUnless(loop.getCondition(), end);
            round(loop.getStatement(), labels, end);
            loop.getUpdate().forEach(walker::statement);
          });
      return;
    }
    copies *= counted.rounds();
    for (int i = 0; i < counted.rounds(); i++) {
      builder.scoped(
          () -> {
            leaveUnless(counted.proviso(), end);
            round(loop.getStatement(), labels, end);
          });
    }
    copies /= counted.rounds();
  }

  private boolean mentionsTracked(Tree loop) {
    return Syntax.contains(
        loop,
        tree -> {
          if (!(tree instanceof IdentifierTree)) {
            return false;
          }
          Operand local = locals.get(context.element(tree));
          Budget budget =
              local != null
                  ? local.budget()
                  : context.isStrict() ? context.budget(context.type(tree)) : null;
          return budget != null && !budget.is(Budget.Trait.UNMARKED);
        });
  }

  private void forEach(EnhancedForLoopTree loop, List<String> labels, Jumps.Target end) {
    Containers.Iteration iteration = containers.iterate(loop);
    Block head = builder.start();
    exceptions.mayThrow();
    Block done = builder.here();
    builder.scoped(
        () -> {
          iteration.next();
          round(loop.getStatement(), labels, end);
        });
    builder.link(builder.resume(done), head);
    iteration.finish();
  }

  private void leaveUnless(@Nullable Tree condition, Jumps.Target end) {
    if (condition != null) {
      end.add(walker.test(condition));
    }
  }

  private void repeat(Runnable code) {
    Block head = builder.start();
    code.run();
    builder.link(builder.here(), head);
    builder.unreachable();
  }

  private void round(Tree code, List<String> labels, Jumps.Target end) {
    Jumps.Frame frame = jumps.frame();
    Jumps.Target next = jumps.target();
    labels.forEach(label -> frame.labelledContinues.put(label, next));
    frame.breaks.push(end);
    frame.continues.push(next);
    builder.scoped(() -> walker.statement(code));
    frame.breaks.pop();
    frame.continues.pop();
    jumps.land(next);
  }
}
