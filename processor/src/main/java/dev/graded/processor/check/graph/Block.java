package dev.graded.processor.check.graph;

import java.util.ArrayList;
import java.util.List;

/** Instructions that run in order. Control may then go on to any of the next blocks. */
public final class Block<T> {
  final List<T> steps = new ArrayList<>(0);
  int[] scopes = {};
  final List<Block<T>> next = new ArrayList<>(2);
  int index = -1;

  boolean reachable;
  boolean reentered;

  Block() {}

  /**
   * Its position among the blocks of its builder. Only an edge that closes a loop needs to lead to
   * an earlier one.
   */
  public int index() {
    return index;
  }

  /** Whether some path from the start leads here through earlier blocks. */
  public boolean isReachable() {
    return reachable;
  }

  /** Whether an edge leads back to it. */
  public boolean isReentered() {
    return reentered;
  }

  /** How many scopes are open at one of its steps. */
  public int scope(int step) {
    return scopes[step];
  }

  public List<T> steps() {
    return steps;
  }

  public List<Block<T>> next() {
    return next;
  }
}
