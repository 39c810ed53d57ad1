package dev.graded.processor.check.lower;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.function.Predicate;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * A loop like {@code for (int i = 0; i < 3 && !done; i++)}, which counts between two constants.
 *
 * @param proviso the condition after {@code &&}, if there is one
 */
record CountedLoop(long rounds, @Nullable Tree proviso) {
  /** Null if the loop has another form, or never runs. */
  static @Nullable CountedLoop of(ForLoopTree loop, Source source) {
    if (loop.getInitializer().size() != 1
        || loop.getUpdate().size() != 1
        || loop.getCondition() == null
        || !(loop.getInitializer().get(0) instanceof VariableTree declaration)
        || declaration.getInitializer() == null
        || !(source.constant(declaration.getInitializer()) instanceof Integer from)
        || !(source.element(declaration) instanceof VariableElement counter)
        || counter.asType().getKind() != TypeKind.INT
        || Source.isCounted(counter)) {
      return null;
    }
    Tree test = Syntax.bare(loop.getCondition());
    Tree proviso = null;
    if (test.getKind() == Tree.Kind.CONDITIONAL_AND) {
      proviso = ((BinaryTree) test).getRightOperand();
      test = Syntax.bare(((BinaryTree) test).getLeftOperand());
    }
    Predicate<Tree> writes =
        tree -> {
          Tree target = Syntax.written(tree);
          return target != null && counter.equals(source.element(target));
        };
    Tree update = loop.getUpdate().get(0).getExpression();
    if (!(test instanceof BinaryTree comparison)
        || !counter.equals(source.element(comparison.getLeftOperand()))
        || !(source.constant(comparison.getRightOperand()) instanceof Integer bound)
        || !writes.test(update)
        || Syntax.contains(loop.getCondition(), writes)
        || Syntax.contains(loop.getStatement(), writes)) {
      return null;
    }
    long step =
        switch (update.getKind()) {
          case PREFIX_INCREMENT, POSTFIX_INCREMENT -> 1;
          case PREFIX_DECREMENT, POSTFIX_DECREMENT -> -1;
          default -> 0;
        };
    // The value at which the test first fails. Past the ends of int, the counter wraps instead.
    long stop =
        switch (comparison.getKind()) {
          case LESS_THAN -> step > 0 ? bound : from;
          case LESS_THAN_EQUAL -> step > 0 ? bound + 1L : from;
          case GREATER_THAN -> step < 0 ? bound : from;
          case GREATER_THAN_EQUAL -> step < 0 ? bound - 1L : from;
          default -> from;
        };
    long rounds = (stop - from) * step;
    return rounds > 0 && stop == (int) stop ? new CountedLoop(rounds, proviso) : null;
  }
}
