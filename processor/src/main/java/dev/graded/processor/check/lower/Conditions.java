package dev.graded.processor.check.lower;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Block;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** Boolean expressions, as the two ways that control can go on from them. */
final class Conditions extends Stage {
  private final Patterns patterns;

  Conditions(Tools tools, Patterns patterns) {
    super(tools);
    this.patterns = patterns;
  }

  /** Goes on where the condition is true, and gives the point where it is false. */
  Block<Op> test(Tree condition) {
    Tree tree = Syntax.bare(condition);
    return switch (tree.getKind()) {
      case LOGICAL_COMPLEMENT -> flow.resume(test(((UnaryTree) tree).getExpression()));
      case CONDITIONAL_AND -> {
        Block<Op> left = test(((BinaryTree) tree).getLeftOperand());
        yield flow.merge(List.of(left, test(((BinaryTree) tree).getRightOperand())));
      }
      case CONDITIONAL_OR -> {
        Block<Op> left = flow.resume(test(((BinaryTree) tree).getLeftOperand()));
        Block<Op> neither = test(((BinaryTree) tree).getRightOperand());
        flow.join(List.of(left, flow.here()));
        yield neither;
      }
      case CONDITIONAL_EXPRESSION -> choice((ConditionalExpressionTree) tree);
      case EQUAL_TO -> equality((BinaryTree) tree);
      case NOT_EQUAL_TO -> flow.resume(equality((BinaryTree) tree));
      case INSTANCE_OF -> {
        InstanceOfTree test = (InstanceOfTree) tree;
        yield patterns.match(
            patterns.subject(test.getExpression()),
            test.getPattern() == null ? test.getType() : test.getPattern());
      }
      case METHOD_INVOCATION, IDENTIFIER, MEMBER_SELECT, BOOLEAN_LITERAL -> value(tree);
      default -> opaque(tree);
    };
  }

  private Block<Op> choice(ConditionalExpressionTree first) {
    List<Block<Op>> successes = new ArrayList<>();
    List<Block<Op>> failures = new ArrayList<>();
    Tree rest = first;
    while (rest instanceof ConditionalExpressionTree choice) {
      Block<Op> otherwise = test(choice.getCondition());
      failures.add(test(choice.getTrueExpression()));
      successes.add(flow.resume(otherwise));
      rest = Syntax.bare(choice.getFalseExpression());
    }
    failures.add(test(rest));
    successes.add(flow.here());
    flow.join(successes);
    return flow.merge(failures);
  }

  private Block<Op> opaque(Tree tree) {
    flow.open();
    walker.mention(Op.Role.CONSULTED, tree);
    flow.close();
    return flow.here();
  }

  /** The values that a test needs end on each branch, after that has said what it knows of them. */
  private Block<Op> value(Tree tree) {
    if (source.constant(tree) instanceof Boolean constant) {
      Block<Op> never = flow.merge(List.of());
      return constant ? never : flow.resume(never);
    }
    flow.open();
    Temp value = walker.evaluate(tree);
    flow.pass(value, new Op.Mention(Op.Role.CONSULTED, value));
    flow.tests(value);

    Block<Op> fork = flow.here();
    flow.emit(new Op.Test(value, false));
    flow.closeHere();
    Block<Op> otherwise = flow.resume(fork);

    flow.emit(new Op.Test(value, true));
    flow.close();
    return otherwise;
  }

  /** Goes on where the two sides are the same. */
  private Block<Op> equality(BinaryTree tree) {
    boolean flipped = isMarker(tree.getLeftOperand());
    Tree marker = flipped ? tree.getLeftOperand() : tree.getRightOperand();
    Tree tested = Syntax.bare(flipped ? tree.getRightOperand() : tree.getLeftOperand());
    if (!isMarker(marker)) {
      return identity(tree);
    }
    if (Syntax.branches(tested)) {
      return opaque(tree);
    }
    if (source.constant(marker) instanceof Boolean value) {
      Block<Op> otherwise = test(tested);
      return value ? otherwise : flow.resume(otherwise);
    }
    Temp value = walker.evaluate(tested);
    Temp constant = constant(marker);
    if (constant.kind() == Temp.Kind.NULL) {
      flow.tests(value);
    }
    Block<Op> fork = flow.here();
    flow.emit(new Op.Compare(value, constant, false));
    Block<Op> otherwise = flow.resume(fork);
    flow.emit(new Op.Compare(value, constant, true));
    return otherwise;
  }

  private Block<Op> identity(BinaryTree tree) {
    Block<Op> otherwise = opaque(tree);
    for (Tree side : List.of(tree.getLeftOperand(), tree.getRightOperand())) {
      if (Syntax.bare(side) instanceof IdentifierTree name
          && source.element(name) instanceof VariableElement local
          && local.getKind() == ElementKind.LOCAL_VARIABLE
          && local.asType().getKind() == TypeKind.DECLARED) {
        flow.emit(new Op.Identical(local));
      }
    }
    return otherwise;
  }

  private boolean isMarker(Tree tree) {
    return Syntax.isNull(tree)
        || Syntax.bare(tree).getKind() == Tree.Kind.BOOLEAN_LITERAL
        || (source.element(Syntax.bare(tree)) instanceof VariableElement constant
            && constant.getKind() == ElementKind.ENUM_CONSTANT);
  }
}
