package dev.graded.processor.check.body;

import java.util.List;

/**
 * The code of one member of a class, with its lambdas and inner classes. The first block starts.
 */
public record Body(List<Block> blocks, List<Variable> variables, List<Flag> flags) {
  @Override
  public String toString() {
    return new BodyPrinter(this).print();
  }
}
