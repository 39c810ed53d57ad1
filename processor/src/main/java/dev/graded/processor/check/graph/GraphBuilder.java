package dev.graded.processor.check.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Writes blocks, in the order of the source. A block that it gives out stands for the point at its
 * end, and takes no more steps.
 */
public class GraphBuilder<T> {
  private List<Block<T>> blocks = new ArrayList<>();
  private Block<T> current = new Block<>();
  private boolean givenOut;
  private int scope;
  private int entered;

  protected GraphBuilder() {
    enter(reserve());
  }

  protected final List<Block<T>> blocks() {
    return blocks;
  }

  /** How many blocks there are, those of graphs that stand apart too. */
  protected final int size() {
    return entered;
  }

  public void emit(T step) {
    if (givenOut) {
      start();
    }
    int at = current.steps.size();
    if (at == current.scopes.length) {
      current.scopes = Arrays.copyOf(current.scopes, 2 * at + 4);
    }
    current.scopes[at] = scope;
    current.steps.add(step);
  }

  /** The current point. */
  public final Block<T> here() {
    givenOut = true;
    return current;
  }

  /** Goes on from {@code point}, and gives the point that was current. */
  public final Block<T> resume(Block<T> point) {
    Block<T> left = current;
    current = point;
    givenOut = true;
    return left;
  }

  /** Goes on from all of the given points. */
  public final void join(List<Block<T>> sources) {
    enter(new Block<>());
    for (int i = 0; i < sources.size(); i++) {
      follow(sources.get(i));
    }
  }

  /** Gives a point that joins the sources, and stays where it is. */
  public final Block<T> merge(List<Block<T>> sources) {
    Block<T> stay = current;
    join(sources);
    return resume(stay);
  }

  /** Gives the point after steps that branch off here, and stays where it is. */
  public final Block<T> aside(Runnable steps) {
    Block<T> stay = here();
    steps.run();
    return resume(stay);
  }

  /** Starts a block, and gives it as a target for {@link #link} or {@link #insert}. */
  public final Block<T> start() {
    Block<T> before = current;
    enter(new Block<>());
    follow(before);
    return current;
  }

  private void follow(Block<T> source) {
    source.next.add(current);
    current.reachable |= source.reachable;
  }

  /** What follows is reached by no path, until it is joined. */
  public final void unreachable() {
    enter(new Block<>());
  }

  /** A block that edges may lead to before it is {@linkplain #enter entered}. */
  public final Block<T> reserve() {
    Block<T> block = new Block<>();
    block.reachable = true;
    return block;
  }

  /** Goes on at the start of a block that was reserved. */
  public final void enter(Block<T> block) {
    block.index = entered++;

    blocks.add(block);
    current = block;
    givenOut = false;
  }

  /** Adds an edge from a point to the start of a block. */
  public final void link(Block<T> from, Block<T> target) {
    from.next.add(target);
    target.reentered |= target.index >= 0;
  }

  /** Adds steps, but no branch, at an earlier point. */
  public final void insert(Block<T> point, Runnable steps) {
    Block<T> stay = resume(point);
    givenOut = false;
    steps.run();
    resume(stay);
  }

  /** Writes {@code code} as a graph of its own. */
  public final List<Block<T>> apart(Runnable code) {
    List<Block<T>> outer = blocks;
    Block<T> stay = current;
    List<Block<T>> inner = new ArrayList<>();
    blocks = inner;
    enter(reserve());
    code.run();
    blocks = outer;
    resume(stay);
    return inner;
  }

  /** How many scopes are open. */
  public final int scope() {
    return scope;
  }

  public final void setScope(int open) {
    scope = open;
  }
}
