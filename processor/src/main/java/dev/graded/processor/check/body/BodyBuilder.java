package dev.graded.processor.check.body;

import dev.graded.grade.Usage;
import dev.graded.processor.check.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a body: its blocks, and the variables and flags that their steps speak of. */
public final class BodyBuilder extends GraphBuilder<Step> {
  private final List<Variable> variables = new ArrayList<>();
  private final List<Flag> flags = new ArrayList<>();
  private final List<Step> written = new ArrayList<>();
  private Repetition once = new Repetition(List.of(), Budget.ONCE, "", null);
  private int deepestScope = -1;

  /** The scopes that have got a variable since they were last closed. */
  private final BitSet occupied = new BitSet();

  public Body build() {
    return new Body(blocks(), variables, flags);
  }

  public Variable declare(Variable.Declaration declaration) {
    return declare(declaration, scope());
  }

  /** Declares a variable that ends with the given one of the scopes that are open. */
  public Variable declare(Variable.Declaration declaration, int inScope) {
    Variable variable = new Variable(variables.size(), declaration, inScope, functions().size());
    variables.add(variable);
    deepestScope = Math.max(deepestScope, inScope);
    occupied.set(inScope);
    return variable;
  }

  public Flag flag(String name) {
    Flag flag = new Flag(flags.size(), name);
    flags.add(flag);
    return flag;
  }

  @Override
  public void emit(Step step) {
    super.emit(step);
    written.add(step);
    if (step instanceof Step.Assign assign) {
      Budget own = assign.variable().declaration().budget();
      assign.variable().naming |= assign.fresh() && own != null && own.kind() != Budget.Kind.SECRET;
      for (int i = 0; i < assign.sources().size(); i++) {
        Step.Source source = assign.sources().get(i);
        assign.variable().naming |=
            source.link() != Link.CARRIES && source.place().variable().naming;
      }
    }
  }

  /** A mark for {@link #since}. */
  public int mark() {
    return written.size();
  }

  /** A copy of the steps that were written after a mark. */
  public List<Step> since(int mark) {
    return List.copyOf(written.subList(mark, written.size()));
  }

  /** A scope ends, after which no more steps are written inside it. */
  public void close(int scope) {
    if (occupied.length() > scope) {
      occupied.clear(scope, occupied.length());
      emit(new Step.Leave(scope, Step.Way.NORMAL));
    }
  }

  /** Ends the variables that lie inside {@code scope} or more scopes. */
  public void leave(int scope, Step.Way way) {
    if (deepestScope >= scope) {
      emit(new Step.Leave(scope, way));
    }
  }

  /** How often each of the methods and lambdas around the current point runs, outermost first. */
  public List<Usage> functions() {
    return once.functions();
  }

  /** For a step that happens once each time that control gets to the current point. */
  public Repetition once() {
    return once;
  }

  /**
   * What follows is a method or lambda that runs {@code times} times. Gives what {@link
   * #leaveFunction} needs.
   */
  public Repetition enterFunction(Usage times, @Nullable Advice advice) {
    Repetition outer = once;
    List<Usage> functions = new ArrayList<>(outer.functions());
    functions.add(times);
    once =
        new Repetition(
            functions,
            Budget.ONCE,
            "",
            times.min() == 1 && times.max() == 1 ? outer.advice() : advice);
    return outer;
  }

  public void leaveFunction(Repetition outer) {
    once = outer;
  }
}
