package dev.graded.processor.check.lower;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Block;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Operators, casts, arrays, and expressions that take their value from one of several others. */
final class Expressions extends Stage {
  private final Switches switches;

  Expressions(Tools tools, Switches switches) {
    super(tools);
    this.switches = switches;
  }

  void each(Tree expression, Consumer<Temp> use) {
    Tree tree = Syntax.bare(expression);
    if (!Syntax.branches(tree)) {
      use.accept(walker.evaluate(tree));
      return;
    }
    List<Block<Op>> ends = new ArrayList<>();
    while (tree instanceof ConditionalExpressionTree choice) {
      Block<Op> otherwise = walker.test(choice.getCondition());
      each(choice.getTrueExpression(), use);
      ends.add(flow.resume(otherwise));
      tree = Syntax.bare(choice.getFalseExpression());
    }
    if (tree instanceof SwitchExpressionTree choice) {
      switches.expression(choice, use);
    } else {
      use.accept(walker.evaluate(tree));
    }
    ends.add(flow.here());
    flow.join(ends);
  }

  void mention(Op.Role role, Tree expression) {
    if (Syntax.branches(expression)) {
      each(expression, value -> mention(role, value));
    } else if (!(expression instanceof LiteralTree) && !isNumber(expression)) {
      mention(role, walker.evaluate(expression));
    }
  }

  private void mention(Op.Role role, Temp value) {
    if (value.source() != null) {
      flow.emit(new Op.Mention(role, value));
    }
  }

  private boolean isNumber(Tree tree) {
    return tree instanceof IdentifierTree && numbers.contains(source.element(tree));
  }

  /** A conditional or switch expression, whose branches meet in one value. */
  Temp choice(Tree tree) {
    Temp result = temp(tree);
    each(tree, branch -> flow.pass(branch, new Op.Merge(result, branch)));
    return result;
  }

  Temp cast(TypeCastTree tree) {
    Temp value = walker.evaluate(tree.getExpression());
    exceptions.trap();
    Temp result = temp(tree);
    flow.pass(value, new Op.Cast(result, value));
    return result;
  }

  /** A test whose outcome is a value. */
  Temp condition(Tree tree) {
    Block<Op> otherwise = walker.test(tree);
    flow.join(List.of(flow.here(), otherwise));
    return temp(tree);
  }

  Temp newArray(NewArrayTree tree) {
    for (Tree size : tree.getDimensions()) {
      mention(Op.Role.CONSULTED, size);
    }
    if (tree.getInitializers() == null) {
      exceptions.trap();
      return flow.give(new Op.NewArray(temp(tree), List.of()));
    }
    flow.beginOperands();
    List<Temp> items = evaluate(tree.getInitializers());
    flow.endOperands();
    return flow.give(new Op.NewArray(temp(tree), items));
  }

  Temp readElement(ArrayAccessTree tree) {
    flow.beginOperands();
    Temp array = walker.evaluate(tree.getExpression());
    flow.emit(new Op.Mention(Op.Role.ARRAY_READ, array));
    mention(Op.Role.CONSULTED, tree.getIndex());
    flow.endOperands();
    exceptions.trap();
    return flow.give(new Op.ReadElement(temp(tree), array));
  }

  Temp operator(Tree tree) {
    if (tree instanceof BinaryTree) {
      return binary(tree);
    }
    Tree target = Syntax.written(tree);
    if (target != null) {
      return update(tree, target);
    }
    if (tree instanceof ErroneousTree) {
      flow.unresolved();
    } else if (tree instanceof UnaryTree unary) {
      operand(tree, unary.getExpression(), new ArrayList<>());
    }
    return temp(tree);
  }

  // A long sum or concatenation nests to the left, so that side is walked with no recursion.
  private Temp binary(Tree tree) {
    List<BinaryTree> spine = new ArrayList<>(2);
    Tree left = tree;
    while (left instanceof BinaryTree binary
        && left.getKind() != Tree.Kind.CONDITIONAL_AND
        && left.getKind() != Tree.Kind.CONDITIONAL_OR) {
      spine.add(binary);
      left = binary.getLeftOperand();
    }
    List<Temp> text = new ArrayList<>();
    flow.beginOperands();
    operand(spine.get(spine.size() - 1), left, text);
    for (int i = spine.size() - 1; i >= 0; i--) {
      operand(spine.get(i), spine.get(i).getRightOperand(), text);
    }
    flow.endOperands();
    return text.isEmpty() ? temp(tree) : flow.give(new Op.Concat(temp(tree), text));
  }

  private Temp update(Tree tree, Tree target) {
    if (isNumber(target)) {
      if (tree instanceof CompoundAssignmentTree update) {
        operand(tree, update.getExpression(), new ArrayList<>());
      }
      return temp(tree);
    }
    int earlier = flow.waitingReads();
    Temp old = walker.evaluate(target);
    flow.emit(new Op.Mention(Op.Role.CONSULTED, old));
    List<Temp> text = new ArrayList<>();
    if (tree instanceof CompoundAssignmentTree update) {
      operand(tree, update.getExpression(), text);
    }
    Temp appended = text.isEmpty() ? null : flow.give(new Op.Concat(temp(tree), text));
    if (!(old.source() instanceof Op.Read read && read.onSelf())) {
      return temp(tree);
    }
    flow.overtake(earlier, read.variable());
    return flow.give(new Op.Update(temp(tree), read.variable(), appended));
  }

  private void operand(Tree operator, Tree operand, List<Temp> text) {
    Tree.Kind kind = operator.getKind();
    if (kind == Tree.Kind.EQUAL_TO || kind == Tree.Kind.NOT_EQUAL_TO) {
      mention(Op.Role.COMPARED, operand);
    } else if ((kind == Tree.Kind.PLUS || kind == Tree.Kind.PLUS_ASSIGNMENT)
        && JavaTypes.is(source.type(operator), JavaTypes.STRING)) {
      text.add(walker.evaluate(operand));
    } else {
      mention(Op.Role.CONSULTED, operand);
      boolean divides =
          kind == Tree.Kind.DIVIDE
              || kind == Tree.Kind.REMAINDER
              || kind == Tree.Kind.DIVIDE_ASSIGNMENT
              || kind == Tree.Kind.REMAINDER_ASSIGNMENT;
      if (divides || !source.type(operand).getKind().isPrimitive()) {
        exceptions.trap();
      }
    }
  }
}
