package dev.graded.processor.check.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One run of a program, along one path. It makes the choices, and keeps the first fault. */
public abstract class Run {
  /** The unchecked exception that programs throw and catch. */
  public static final class Oops extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Oops() {
      super(null, null, false, false);
    }
  }

  /** A program. */
  interface Script<R extends Run> {
    void run(R run) throws Throwable;
  }

  private final List<Boolean> choices;
  private int longestPath;
  private int made;
  private String fault;

  /** After {@code longestPath} choices every further one is "no", which ends each loop. */
  Run(List<Boolean> choices, int longestPath) {
    this.choices = choices;
    this.longestPath = longestPath;
  }

  /** Runs every path, and gives the first fault. */
  static <R extends Run> Optional<String> explore(
      Function<List<Boolean>, R> start, Script<R> script) {
    return explore(start, script, 0);
  }

  /** The same, on paths with some {@code more} choices than the oracle asks for. */
  static <R extends Run> Optional<String> explore(
      Function<List<Boolean>, R> start, Script<R> script, int more) {
    List<Boolean> choices = new ArrayList<>();
    while (true) {
      R run = start.apply(choices);
      ((Run) run).longestPath += more;
      Throwable thrown = null;
      try {
        script.run(run);
      } catch (Throwable failure) {
        thrown = failure;
      }
      run.finish(thrown);
      String fault = ((Run) run).fault;
      if (fault != null) {
        return Optional.of(fault + " after the choices " + choices);
      }
      int last = choices.lastIndexOf(false);
      if (last < 0) {
        return Optional.empty();
      }
      choices.subList(last, choices.size()).clear();
      choices.add(true);
    }
  }

  /** Looks for what is still owed. {@code thrown} is null if the program returned. */
  abstract void finish(Throwable thrown);

  final void fault(String what) {
    if (fault == null) {
      fault = what;
    }
  }

  public final boolean flip() {
    if (made == choices.size() && made < longestPath) {
      choices.add(false);
    }
    return made < choices.size() && choices.get(made++);
  }

  public final int pick() {
    return flip() ? 0 : flip() ? 1 : 2;
  }

  public abstract Oops oops();

  public final void risk() {
    if (flip()) {
      throw oops();
    }
  }

  public void often(Runnable code) {
    while (flip()) {
      code.run();
    }
  }
}
