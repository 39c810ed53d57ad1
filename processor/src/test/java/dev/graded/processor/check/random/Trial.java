package dev.graded.processor.check.random;

import dev.graded.Borrowed;
import dev.graded.Box;
import dev.graded.GradeException;
import dev.graded.Linear;
import dev.graded.grade.Grade;
import dev.graded.grade.Uses;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The oracle for programs over boxes. It counts what really happens to each box, with no help from
 * the checker or from the box's own budget.
 */
@SuppressWarnings("graded") // It is the oracle, so it does with boxes what it must.
public final class Trial extends Run {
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

  private final List<Meter> meters = new ArrayList<>();

  Trial(List<Boolean> choices) {
    super(choices, 9);
  }

  @Override
  void finish(Throwable thrown) {
    if (thrown instanceof Oops || thrown instanceof IOException) {
      return;
    } else if (thrown instanceof GradeException refusal) {
      fault(refusal.getMessage());
    } else if (thrown != null) {
      throw new AssertionError(thrown);
    }
    for (Meter meter : meters) {
      if (!meter.handedOn && !meter.excused && !meter.grade.allowsUses(meter.uses)) {
        fault(meter.uses + " uses at grade " + meter.grade);
      }
    }
  }

  public GradeException refused(GradeException refusal) {
    fault(refusal.getMessage());
    return refusal;
  }

  public void io() throws IOException {
    if (flip()) {
      unwind();
      throw new IOException();
    }
  }

  @Override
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
    if (!box.remaining().allows(box.grade())) {
      fault("handed on with " + box.remaining() + " of " + box.grade());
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
}
