package dev.graded.processor.check.body;

import java.util.ArrayList;
import java.util.List;

/** Steps that run in order. Control may then go on to any of the next blocks. */
public final class Block {
  private final int index;
  final List<Step> steps = new ArrayList<>(2);
  final List<Block> next = new ArrayList<>(2);

  Block(int index) {
    this.index = index;
  }

  /** Its position in its body. Only an edge that closes a loop needs to lead to an earlier one. */
  public int index() {
    return index;
  }

  public List<Step> steps() {
    return steps;
  }

  public List<Block> next() {
    return next;
  }
}
