package dev.graded.processor.check.body;

import dev.graded.grade.Usage;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a body, in the order of the source. A block that it gives out stands for the point at its
 * end, and takes no more steps.
 */
public final class BodyBuilder {
  private final List<Block> blocks = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final List<Flag> flags = new ArrayList<>();
  private final List<Step> written = new ArrayList<>();
  private List<Usage> functions = List.of();
  private Block current = add();
  private boolean givenOut;
  private int scope;

  public Body build() {
    return new Body(blocks, variables, flags);
  }

  public Variable declare(Variable.Declaration declaration) {
    return declare(declaration, scope);
  }

  /** Declares a variable that ends with the given one of the scopes that are open. */
  public Variable declare(Variable.Declaration declaration, int inScope) {
    Variable variable = new Variable(variables.size(), declaration, inScope, functions.size());
    variables.add(variable);
    return variable;
  }

  public Flag flag(String name) {
    Flag flag = new Flag(flags.size(), name);
    flags.add(flag);
    return flag;
  }

  public void emit(Step step) {
    if (givenOut) {
      start();
    }
    current.steps.add(step);
    written.add(step);
  }

  /** A mark for {@link #since}. */
  public int mark() {
    return written.size();
  }

  /** A copy of the steps that were written after a mark. */
  public List<Step> since(int mark) {
    return List.copyOf(written.subList(mark, written.size()));
  }

  /** The current point. */
  public Block here() {
    givenOut = true;
    return current;
  }

  /** Goes on from {@code point}, and gives the point that was current. */
  public Block resume(Block point) {
    Block left = current;
    current = point;
    givenOut = true;
    return left;
  }

  /** Goes on from all of the given points. */
  public void join(List<Block> sources) {
    current = add();
    givenOut = false;
    for (Block source : sources) {
      source.next.add(current);
    }
  }

  /** Gives a point that joins the sources, and stays where it is. */
  public Block merge(List<Block> sources) {
    Block stay = current;
    join(sources);
    return resume(stay);
  }

  /** Gives the point after steps that branch off here, and stays where it is. */
  public Block aside(Runnable steps) {
    Block stay = here();
    steps.run();
    return resume(stay);
  }

  /** Starts a block, and gives it as a target for {@link #link} or {@link #insert}. */
  public Block start() {
    join(List.of(current));
    return current;
  }

  /** What follows is reached by no path, until it is joined. */
  public void unreachable() {
    join(List.of());
  }

  /** Adds an edge from a point to the start of a block. */
  public void link(Block from, Block target) {
    from.next.add(target);
  }

  /** Adds steps, but no branch, at an earlier point. */
  public void insert(Block point, Runnable steps) {
    Block stay = resume(point);
    givenOut = false;
    steps.run();
    resume(stay);
  }

  /** How many scopes are open. */
  public int scope() {
    return scope;
  }

  /** Ends the variables that {@code code} declares. */
  public void scoped(Runnable code) {
    int before = variables.size();
    scope++;
    code.run();
    scope--;
    leave(scope, before, Step.Way.NORMAL);
  }

  /** How many variables there are so far. */
  public int variables() {
    return variables.size();
  }

  /** Goes out to a scope, in which there were {@code before} variables when it was last current. */
  public void leave(int outer, int before, Step.Way way) {
    if (variables.size() > before) {
      emit(new Step.Leave(outer + 1, way));
    }
  }

  /** How often each of the methods and lambdas around the current point runs, outermost first. */
  public List<Usage> functions() {
    return functions;
  }

  /** Writes the code of a method or lambda that runs {@code times} times. */
  public void function(Usage times, Runnable code) {
    List<Usage> outer = functions;
    functions = new ArrayList<>(outer);
    functions.add(times);
    code.run();
    functions = outer;
  }

  private Block add() {
    Block block = new Block(blocks.size());
    blocks.add(block);
    return block;
  }
}
