package dev.graded.processor.check.lower;

import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Block;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Loops and labelled statements. */
final class Loops extends Stage {
  /** The most copies of a statement that counted loops may make, nested ones multiplied. */
  private static final int MOST_COPIES = 32;

  private final Predicate<Element> worthCounting;
  private long copies = 1;

  Loops(Tools tools, Predicate<Element> worthCounting) {
    super(tools);
    this.worthCounting = worthCounting;
  }

  void statement(Tree tree, List<String> labels) {
    Jumps.Target end = jumps.target();
    if (tree instanceof LabeledStatementTree labelled) {
      jumps.frame().labelledBreaks.put(labelled.getLabel().toString(), end);
      labels.add(labelled.getLabel().toString());
      statement(labelled.getStatement(), labels);
    } else if (tree instanceof WhileLoopTree loop) {
      Block<Op> head = flow.start();
      leaveUnless(loop.getCondition(), end);
      round(loop.getStatement(), labels, end);
      repeat(head);
    } else if (tree instanceof DoWhileLoopTree loop) {
      Block<Op> head = flow.start();
      round(loop.getStatement(), labels, end);
      leaveUnless(loop.getCondition(), end);
      repeat(head);
    } else if (tree instanceof ForLoopTree loop) {
      flow.open();
      forLoop(loop, labels, end);
      flow.close();
    } else if (tree instanceof EnhancedForLoopTree loop) {
      flow.open();
      forEach(loop, labels, end);
      flow.close();
    } else {
      walker.statement(tree);
    }
    jumps.land(end);
  }

  private void forLoop(ForLoopTree loop, List<String> labels, Jumps.Target end) {
    for (Tree each : loop.getInitializer()) {
      walker.statement(each);
    }
    CountedLoop counted = CountedLoop.of(loop, source);
    if (counted == null
        || counted.rounds() > MOST_COPIES / copies
        || !Syntax.contains(loop, this::isWorthCounting)) {
      Block<Op> head = flow.start();
      leaveUnless(loop.getCondition(), end);
      round(loop.getStatement(), labels, end);
      for (Tree each : loop.getUpdate()) {
        walker.statement(each);
      }
      repeat(head);
      return;
    }
    copies *= counted.rounds();
    for (int i = 0; i < counted.rounds(); i++) {
      flow.open();
      leaveUnless(counted.proviso(), end);
      round(loop.getStatement(), labels, end);
      flow.close();
    }
    copies /= counted.rounds();
  }

  private boolean isWorthCounting(Tree tree) {
    Element named = tree instanceof IdentifierTree ? source.element(tree) : null;
    return named != null && worthCounting.test(named);
  }

  private void forEach(EnhancedForLoopTree loop, List<String> labels, Jumps.Target end) {
    Temp items = walker.evaluate(loop.getExpression());
    flow.emit(new Op.Iterate(items));
    Block<Op> head = flow.start();
    exceptions.trap();
    Block<Op> done = flow.here();
    flow.open();
    flow.emit(new Op.Next(local(loop.getVariable()), items));
    round(loop.getStatement(), labels, end);
    flow.close();
    flow.link(flow.resume(done), head);
    flow.emit(new Op.Exhausted(items));
  }

  private void leaveUnless(@Nullable Tree condition, Jumps.Target end) {
    if (condition != null) {
      end.add(walker.test(condition));
    }
  }

  private void repeat(Block<Op> head) {
    flow.link(flow.here(), head);
    flow.unreachable();
  }

  private void round(Tree code, List<String> labels, Jumps.Target end) {
    Jumps.Frame frame = jumps.frame();
    Jumps.Target next = jumps.target();
    for (String label : labels) {
      frame.labelledContinues.put(label, next);
    }
    frame.breaks.push(end);
    frame.continues.push(next);
    flow.open();
    walker.statement(code);
    flow.close();
    frame.breaks.pop();
    frame.continues.pop();
    jumps.land(next);
  }
}
