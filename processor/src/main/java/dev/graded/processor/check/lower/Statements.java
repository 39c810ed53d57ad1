package dev.graded.processor.check.lower;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Block;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Statements, as edges between blocks. */
final class Statements extends Stage {
  private final Variables variables;
  private final Loops loops;
  private final Switches switches;
  private final Tries tries;

  Statements(Tools tools, Variables variables, Loops loops, Switches switches) {
    super(tools);
    this.variables = variables;
    this.loops = loops;
    this.switches = switches;
    this.tries = new Tries(tools, variables);
  }

  void statement(Tree tree) {
    Jumps.Frame frame = jumps.frame();
    switch (tree.getKind()) {
      case BLOCK -> block(((BlockTree) tree).getStatements());
      case VARIABLE -> variables.declare((VariableTree) tree);
      case EXPRESSION_STATEMENT -> {
        flow.open();
        walker.evaluate(((ExpressionStatementTree) tree).getExpression());
        flow.close();
      }
      case IF -> choice((IfTree) tree);
      case WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP, ENHANCED_FOR_LOOP, LABELED_STATEMENT ->
          loops.statement(tree, new ArrayList<>());
      case BREAK -> jump(tree, ((BreakTree) tree).getLabel(), frame.breaks, frame.labelledBreaks);
      case CONTINUE ->
          jump(tree, ((ContinueTree) tree).getLabel(), frame.continues, frame.labelledContinues);
      case YIELD -> switches.result(((YieldTree) tree).getValue());
      case RETURN -> exit(((ReturnTree) tree).getExpression(), source.site(tree));
      case THROW -> {
        Tree failure = ((ThrowTree) tree).getExpression();
        walker.mention(Op.Role.THROWN, failure);
        flow.throwAt(source.site(tree), exceptions.ofThrow(source.type(failure)));
      }
      case ASSERT -> assertion((AssertTree) tree);
      case TRY -> tries.statement((TryTree) tree);
      case SWITCH -> switches.statement((SwitchTree) tree);
      case CLASS, INTERFACE, RECORD, ENUM -> walker.innerClass((ClassTree) tree, null);
      default -> {
        // Also syntax from a later Java: its parts run in order.
        for (Tree child : Syntax.children(tree)) {
          if (child instanceof ExpressionTree) {
            walker.mention(Op.Role.CONSULTED, child);
            exceptions.trap();
          } else {
            statement(child);
          }
        }
      }
    }
  }

  private void block(List<? extends Tree> statements) {
    flow.open();
    for (var rest = new ArrayDeque<Tree>(statements); !rest.isEmpty(); ) {
      Tree statement = rest.pop();
      if (statement instanceof VariableTree variable
          && rest.peek() instanceof TryTree guarded
          && source.element(variable) instanceof VariableElement element
          && JavaTypes.isAnnotated(element, "lombok.Cleanup")) {
        tries.cleanUp(variable, guarded);
        rest.pop();
      } else {
        statement(statement);
      }
    }
    flow.close();
  }

  private void exit(@Nullable Tree result, Site statement) {
    Jumps.Target exit = jumps.frame().exit;
    Temp pending =
        result != null && exit.isBehindFinally()
            ? jumps.pending(exit, source.type(result), jumps.frame().scope)
            : null;
    if (result != null) {
      flow.open();
      walker.each(
          result,
          each ->
              flow.pass(each, pending == null ? new Op.Return(each) : new Op.Hold(pending, each)));
      flow.close();
    }
    if (pending == null) {
      jumps.jump(exit, statement);
    } else {
      jumps.returnWith(statement);
    }
  }

  private void jump(
      Tree statement,
      @Nullable CharSequence label,
      Deque<Jumps.Target> nearest,
      Map<String, Jumps.Target> labelled) {
    Jumps.Target target = label == null ? nearest.peek() : labelled.get(label.toString());
    if (target != null) {
      jumps.jump(target, source.site(statement));
    }
  }

  // A loop, since a chain of else-ifs can be thousands long.
  private void choice(IfTree first) {
    List<Block<Op>> ends = new ArrayList<>();
    Tree rest = first;
    while (rest instanceof IfTree choice) {
      Block<Op> otherwise = walker.test(choice.getCondition());
      statement(choice.getThenStatement());
      ends.add(flow.resume(otherwise));
      rest = choice.getElseStatement();
    }
    if (rest != null) {
      statement(rest);
    }
    ends.add(flow.here());
    flow.join(ends);
  }

  private void assertion(AssertTree tree) {
    Block<Op> disabled = flow.here();
    Block<Op> passed = flow.resume(walker.test(tree.getCondition()));
    if (tree.getDetail() != null) {
      walker.mention(Op.Role.ASSERTED, tree.getDetail());
    }
    exceptions.trap();
    flow.join(List.of(disabled, passed));
  }
}
