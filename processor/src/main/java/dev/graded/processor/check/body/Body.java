package dev.graded.processor.check.body;

import dev.graded.processor.check.graph.Block;
import java.util.List;

/**
 * The code of one member of a class, with its lambdas and inner classes. The first block starts.
 */
public record Body(List<Block<Step>> blocks, List<Variable> variables, List<Flag> flags) {
  public static final Body EMPTY = new Body(List.of(), List.of(), List.of());

  @Override
  public String toString() {
    return new BodyPrinter().print(blocks);
  }
}
