package dev.graded.processor.check.lower;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Block;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The way back to the start of lowering, for each class that handles one kind of syntax. */
interface Walker {
  void statement(Tree tree);

  /** A class inside a body, with its one instance if it is anonymous. */
  void innerClass(ClassTree type, @Nullable Temp instance);

  Temp evaluate(Tree expression);

  /**
   * Evaluates each expression that may give the value, and hands that to {@code use} on its own
   * path.
   */
  void each(Tree expression, Consumer<Temp> use);

  /** Evaluates an expression for something that is no call and no assignment. */
  void mention(Op.Role role, Tree expression);

  /** Goes on where a condition is true, and gives the point where it is false. */
  Block<Op> test(Tree condition);
}
