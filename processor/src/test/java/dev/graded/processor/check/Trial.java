package dev.graded.processor.check;

import dev.graded.Borrowed;
import dev.graded.Box;
import dev.graded.GradeException;
import dev.graded.Linear;
import dev.graded.grade.Grade;
import dev.graded.grade.Uses;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One run of a random program, along one path. It makes the choices, and counts what really happens
 * to each box, with no help from the checker or from the box's own budget.
 */
@SuppressWarnings("graded") // It is the oracle, so it does with boxes what it must.
public final class Trial {
  /** After this many choices every further one is "no", which ends each loop. */
  private static final int LONGEST_PATH = 9;

  /** The unchecked exception that programs throw and catch. */
  public static final class Oops extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Oops() {
      super(null, null, false, false);
    }
  }

  /** The contents of a box. Its hash code finds it with no use of the box. */
  public static final class Meter {
    private final int id;
    private final Grade<?> grade;
    private int uses;
    private boolean handedOn;
    private boolean local;
    private boolean excused;

    private Meter(int id, Grade<?> grade) {
      this.id = id;
      this.grade = grade;
    }

    public boolean use() {
      return ++uses > 0;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Meter meter && meter.id == id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  private final List<Boolean> choices;
  private final List<Meter> meters = new ArrayList<>();
  private int made;
  private String fault;

  private Trial(List<Boolean> choices) {
    this.choices = choices;
  }

  /** Runs every path, and gives the first misuse. */
  static Optional<String> explore(MethodHandle script) {
    List<Boolean> choices = new ArrayList<>();
    while (true) {
      Trial trial = new Trial(choices);
      trial.run(script);
      if (trial.fault != null) {
        return Optional.of(trial.fault + " after the choices " + choices);
      }
      int last = choices.lastIndexOf(false);
      if (last < 0) {
        return Optional.empty();
      }
      choices.subList(last, choices.size()).clear();
      choices.add(true);
    }
  }

  private void run(MethodHandle script) {
    try {
      script.invoke(this);
    } catch (Oops | IOException owesNothing) {
      return;
    } catch (GradeException refusal) {
      fault = refusal.getMessage();
    } catch (Throwable unexpected) {
      throw new AssertionError(unexpected);
    }
    for (Meter meter : meters) {
      if (!meter.handedOn && !meter.excused && !meter.grade.allowsUses(meter.uses)) {
        fault = meter.uses + " uses at grade " + meter.grade;
      }
    }
  }

  public GradeException refused(GradeException refusal) {
    fault = refusal.getMessage();
    return refusal;
  }

  public boolean flip() {
    if (made == choices.size() && made < LONGEST_PATH) {
      choices.add(false);
    }
    return made < choices.size() && choices.get(made++);
  }

  public int pick() {
    return flip() ? 0 : flip() ? 1 : 2;
  }

  public void risk() {
    if (flip()) {
      throw oops();
    }
  }

  public void io() throws IOException {
    if (flip()) {
      unwind();
      throw new IOException();
    }
  }

  public Oops oops() {
    unwind();
    return new Oops();
  }

  private void unwind() {
    meters.forEach(meter -> meter.excused |= meter.local);
  }

  public <R> Box<R, Meter> box(Class<R> grade) {
    meters.add(new Meter(meters.size(), Grade.of(grade)));
    return Box.of(grade, meters.get(meters.size() - 1));
  }

  /** The box is in a variable of an inner block, which an exception may leave. */
  public void local(@Borrowed Box<?, Meter> box) {
    meters.get(box.hashCode()).local = true;
  }

  /** Takes a box as a method would that counts on its whole grade. */
  public <R> void take(Box<R, Meter> box) {
    meters.get(box.hashCode()).handedOn = true;
    if (!box.remaining().equals(box.grade())) {
      fault = "handed on with " + box.remaining() + " of " + box.grade();
    }
    box.dynamic();
  }

  public void once(@Linear Runnable code) {
    code.run();
  }

  public void maybe(@Uses(max = 1) Runnable code) {
    if (flip()) {
      code.run();
    }
  }

  public void twice(@Uses(min = 2, max = 2) Runnable code) {
    code.run();
    code.run();
  }

  public void often(Runnable code) {
    while (flip()) {
      code.run();
    }
  }
}
