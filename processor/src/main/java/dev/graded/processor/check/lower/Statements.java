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
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Block;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.contract.Annotated;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.UnionType;
import org.jspecify.annotations.Nullable;

/** Statements, as edges between blocks. */
final class Statements {
  private final Context context;
  private final BodyBuilder builder;
  private final Secrets secrets;
  private final Exceptions exceptions;
  private final Jumps jumps;
  private final Assignments assignments;
  private final Loops loops;
  private final Switches switches;
  private final Tries tries;
  private final Walker walker;

  Statements(
      Context context,
      BodyBuilder builder,
      Secrets secrets,
      Exceptions exceptions,
      Jumps jumps,
      Assignments assignments,
      Loops loops,
      Switches switches,
      Tries tries,
      Walker walker) {
    this.context = context;
    this.builder = builder;
    this.secrets = secrets;
    this.exceptions = exceptions;
    this.jumps = jumps;
    this.assignments = assignments;
    this.loops = loops;
    this.switches = switches;
    this.tries = tries;
    this.walker = walker;
  }

  void statement(Tree tree) {
    Jumps.Frame frame = jumps.frame();
    switch (tree.getKind()) {
      case BLOCK -> builder.scoped(() -> block(((BlockTree) tree).getStatements()));
      case VARIABLE -> assignments.local((VariableTree) tree);
      case EXPRESSION_STATEMENT ->
          builder.scoped(() -> walker.evaluate(((ExpressionStatementTree) tree).getExpression()));
      case IF -> choice((IfTree) tree);
      case WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP, ENHANCED_FOR_LOOP, LABELED_STATEMENT ->
          loops.statement(tree, new ArrayList<>());
      case BREAK -> jump(tree, ((BreakTree) tree).getLabel(), frame.breaks, frame.labelledBreaks);
      case CONTINUE ->
          jump(tree, ((ContinueTree) tree).getLabel(), frame.continues, frame.labelledContinues);
      case YIELD -> switches.result(((YieldTree) tree).getValue());
      case RETURN -> {
        Tree result = ((ReturnTree) tree).getExpression();
        if (result != null) {
          builder.scoped(() -> frame.result.accept(result));
        }
        jumps.jump(frame.exit, tree);
      }
      case THROW -> {
        Tree failure = ((ThrowTree) tree).getExpression();
        walker.use(Act.MOVE, failure);
        TypeMirror type = context.type(failure);
        exceptions.mayThrow(
            type instanceof UnionType union ? union.getAlternatives() : List.of(type), tree);
        builder.unreachable();
      }
      case ASSERT -> assertion((AssertTree) tree);
      case TRY -> tries.statement((TryTree) tree);
      case SWITCH -> switches.statement((SwitchTree) tree);
      case CLASS, INTERFACE, RECORD, ENUM -> walker.innerClass((ClassTree) tree, Budget.ANY);
      default -> {
        // Also syntax from a later Java: its parts run in order.
        for (Tree child : Syntax.children(tree)) {
          if (child instanceof ExpressionTree) {
            walker.use(Act.TOUCH, child);
            exceptions.mayThrow();
          } else {
            statement(child);
          }
        }
      }
    }
  }

  private void block(List<? extends Tree> statements) {
    for (var rest = new ArrayDeque<Tree>(statements); !rest.isEmpty(); ) {
      Tree statement = rest.pop();
      if (statement instanceof VariableTree variable
          && rest.peek() instanceof TryTree guarded
          && context.element(variable) instanceof VariableElement element
          && Annotated.with(element, "lombok.Cleanup")) {
        tries.cleanUp(variable, guarded);
        rest.pop();
      } else {
        statement(statement);
      }
    }
  }

  private void jump(
      Tree statement,
      @Nullable CharSequence label,
      Deque<Jumps.Target> nearest,
      Map<String, Jumps.Target> labelled) {
    Jumps.Target target = label == null ? nearest.peek() : labelled.get(label.toString());
    if (target != null) {
      jumps.jump(target, statement);
    }
  }

  // A loop, since a chain of else-ifs can be thousands long.
  private void choice(IfTree first) {
    List<Block> ends = new ArrayList<>();
    Tree rest = first;
    while (rest instanceof IfTree choice) {
      Block otherwise = walker.test(choice.getCondition());
      statement(choice.getThenStatement());
      ends.add(builder.resume(otherwise));
      rest = choice.getElseStatement();
    }
    walker.statement(rest);
    ends.add(builder.here());
    builder.join(ends);
  }

  private void assertion(AssertTree tree) {
    Block disabled = builder.here();
    Block passed = builder.resume(walker.test(tree.getCondition()));
    if (tree.getDetail() != null) {
      secrets.show(walker.evaluate(tree.getDetail()), "assert", tree.getDetail());
    }
    exceptions.mayThrow();
    builder.join(List.of(disabled, passed));
  }
}
