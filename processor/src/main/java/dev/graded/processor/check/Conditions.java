package dev.graded.processor.check;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;

/** Boolean expressions, as the two ways that control can go on from them. */
final class Conditions {
  private final Body body;
  private final Graph graph;
  private final Mentions mentions;

  Conditions(Body body, Mentions mentions) {
    this.body = body;
    this.graph = body.graph;
    this.mentions = mentions;
  }

  /** Builds both outcomes of a condition, and goes on from both. */
  void either(Tree condition, Runnable yes, Runnable no) {
    int otherwise = test(condition);
    yes.run();
    int end = graph.resume(otherwise);
    no.run();
    graph.join(List.of(end, graph.here()));
  }

  /** Goes on where the condition is true, and gives the node where it is false. */
  int test(Tree condition) {
    Tree tree = Syntax.bare(condition);
    return switch (tree.getKind()) {
      case LOGICAL_COMPLEMENT -> graph.resume(test(((UnaryTree) tree).getExpression()));
      case CONDITIONAL_AND -> {
        int left = test(((BinaryTree) tree).getLeftOperand());
        yield graph.merge(List.of(left, test(((BinaryTree) tree).getRightOperand())));
      }
      case CONDITIONAL_OR -> {
        int left = graph.resume(test(((BinaryTree) tree).getLeftOperand()));
        int neither = test(((BinaryTree) tree).getRightOperand());
        graph.join(List.of(left, graph.here()));
        yield neither;
      }
      case CONDITIONAL_EXPRESSION -> {
        List<Integer> failures = new ArrayList<>();
        mentions.each(tree, value -> failures.add(test(value)));
        yield graph.merge(failures);
      }
      case EQUAL_TO -> equality((BinaryTree) tree);
      case NOT_EQUAL_TO -> graph.resume(equality((BinaryTree) tree));
      case INSTANCE_OF -> {
        InstanceOfTree test = (InstanceOfTree) tree;
        yield mentions.patterns.match(
            mentions.patterns.subject(test.getExpression()),
            test.getPattern() == null ? test.getType() : test.getPattern());
      }
      default -> {
        if (body.source.constant(tree) instanceof Boolean value) {
          int never = graph.merge(List.of());
          yield value ? never : graph.resume(never);
        }
        yield opaque(tree);
      }
    };
  }

  private int opaque(Tree tree) {
    graph.scoped(() -> mentions.operand(tree));
    return graph.here();
  }

  /** Goes on where the two sides are the same. Null and enum constants then tell what is absent. */
  private int equality(BinaryTree tree) {
    boolean flipped = isMarker(tree.getLeftOperand());
    Tree marker = flipped ? tree.getLeftOperand() : tree.getRightOperand();
    Tree tested = flipped ? tree.getRightOperand() : tree.getLeftOperand();
    if (!isMarker(marker) || Syntax.branches(tested)) {
      return opaque(tree);
    }
    Place place = mentions.place(tested);
    int different = graph.here();
    mentions.patterns.assumeEqual(place, marker);
    return different;
  }

  private boolean isMarker(Tree tree) {
    return Syntax.isNull(tree)
        || (body.source.element(Syntax.bare(tree)) instanceof VariableElement constant
            && constant.getKind() == ElementKind.ENUM_CONSTANT);
  }
}
