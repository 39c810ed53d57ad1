package dev.graded.processor.check;

import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import java.util.List;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Loops and labelled statements. */
final class Loops {
  /** The most copies of a statement that counted loops may make, nested ones multiplied. */
  private static final int MOST_COPIES = 32;

  private final Body body;
  private final Graph graph;
  private final Jumps jumps;
  private final Flow flow;
  private final Mentions mentions;
  private long copies = 1;

  Loops(Body body, Flow flow, Mentions mentions) {
    this.body = body;
    this.graph = body.graph;
    this.jumps = body.jumps;
    this.flow = flow;
    this.mentions = mentions;
  }

  void statement(Tree tree, List<String> labels) {
    Jumps.Target end = jumps.target();
    if (tree instanceof LabeledStatementTree labelled) {
      jumps.frame.labelledBreaks.put(labelled.getLabel().toString(), end);
      labels.add(labelled.getLabel().toString());
      statement(labelled.getStatement(), labels);
      jumps.land(end);
    } else if (tree instanceof WhileLoopTree loop) {
      repeat(
          end,
          () -> {
            leaveUnless(loop.getCondition(), end);
            round(loop.getStatement(), labels, end);
          });
    } else if (tree instanceof DoWhileLoopTree loop) {
      repeat(
          end,
          () -> {
            round(loop.getStatement(), labels, end);
            leaveUnless(loop.getCondition(), end);
          });
    } else if (tree instanceof ForLoopTree loop) {
      graph.scoped(() -> forLoop(loop, labels, end));
    } else if (tree instanceof EnhancedForLoopTree loop) {
      graph.scoped(() -> forEach(loop, labels, end));
    } else {
      flow.statement(tree);
    }
  }

  private void forLoop(ForLoopTree loop, List<String> labels, Jumps.Target end) {
    loop.getInitializer().forEach(flow::statement);
    CountedLoop counted = CountedLoop.of(loop, body.source);
    if (counted == null || counted.rounds() > MOST_COPIES / copies || !mentionsTracked(loop)) {
      repeat(
          end,
          () -> {
            leaveUnless(loop.getCondition(), end);
            round(loop.getStatement(), labels, end);
            loop.getUpdate().forEach(flow::statement);
          });
      return;
    }
    copies *= counted.rounds();
    for (int i = 0; i < counted.rounds(); i++) {
      graph.scoped(
          () -> {
            leaveUnless(counted.proviso(), end);
            round(loop.getStatement(), labels, end);
          });
    }
    copies /= counted.rounds();
    jumps.land(end);
  }

  private boolean mentionsTracked(Tree loop) {
    return Syntax.contains(
        loop,
        tree ->
            tree instanceof IdentifierTree
                && body.variables.read(body.source.element(tree)) != null);
  }

  private void forEach(EnhancedForLoopTree loop, List<String> labels, Jumps.Target end) {
    Tree items = loop.getExpression();
    mentions.operand(items);
    boolean borrowed =
        body.source.element(Syntax.bare(items)) instanceof VariableElement lender
            && Marks.borrowed(lender);
    repeat(
        end,
        () -> {
          jumps.mayThrow();
          end.sources.add(graph.here());
          Place item = body.variable(loop.getVariable(), null, Place.Ownership.KEPT);
          if (item != null && borrowed) {
            item.borrowFrom("an item of " + Syntax.name(items, ""));
          }
          body.emit(Event.Kind.ASSIGN, item, loop.getVariable());
          round(loop.getStatement(), labels, end);
        });
  }

  private void leaveUnless(@Nullable Tree condition, Jumps.Target end) {
    if (condition != null) {
      end.sources.add(mentions.conditions.test(condition));
    }
  }

  private void repeat(Jumps.Target end, Runnable code) {
    int head = graph.step();
    code.run();
    graph.link(graph.here(), head);
    graph.join(end.sources);
  }

  private void round(Tree code, List<String> labels, Jumps.Target end) {
    Jumps.Frame frame = jumps.frame;
    Jumps.Target next = jumps.target();
    labels.forEach(label -> frame.labelledContinues.put(label, next));
    frame.breaks.push(end);
    frame.continues.push(next);
    flow.statement(code);
    frame.breaks.pop();
    frame.continues.pop();
    jumps.land(next);
  }
}
