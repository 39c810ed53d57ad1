package dev.graded.processor.check.lower;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Block;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The way back to the start of lowering, for each class that handles one kind of syntax. */
interface Walker {
  void statement(@Nullable Tree tree);

  /** A class inside a body, of which {@code instances} are made. */
  void innerClass(ClassTree type, Usage instances);

  /** Evaluates an expression, and gives what stands for its value if that may be tracked. */
  @Nullable Operand evaluate(Tree expression, Purpose purpose);

  default @Nullable Operand evaluate(Tree expression) {
    return evaluate(expression, Purpose.PLAIN);
  }

  /** Hands each expression that may give the value to {@code use}, on its own path. */
  void each(Tree expression, Consumer<Tree> use);

  /** Evaluates an expression, and does that with its value. */
  void use(Act act, Tree expression);

  /** Goes on where a condition is true, and gives the point where it is false. */
  Block test(Tree condition);
}
