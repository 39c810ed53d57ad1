package dev.graded.processor.check.flow;

import dev.graded.processor.check.graph.Block;
import dev.graded.processor.check.graph.Site;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/**
 * The code of one method, initializer, lambda or method reference. The first block starts, and each
 * path ends in an {@link Op.Exit}.
 *
 * @param method the method that it is, or that it implements
 */
public record Flow(Kind kind, @Nullable ExecutableElement method, Site at, List<Block<Op>> blocks) {
  /** How the source writes the code. */
  public enum Kind {
    METHOD,
    INITIALIZER,
    LAMBDA,
    REFERENCE
  }

  @Override
  public String toString() {
    return new FlowPrinter().print(blocks);
  }
}
