package dev.graded.processor.laws;

import java.util.concurrent.atomic.AtomicInteger;

/** Each random record makes one of these in its constructor, so that a test can make it throw. */
public final class Tripwire {
  static final class Tripped extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final AtomicInteger UNTIL_FAILURE = new AtomicInteger();

  public Tripwire() {
    if (UNTIL_FAILURE.get() > 0 && UNTIL_FAILURE.decrementAndGet() == 0) {
      throw new Tripped();
    }
  }

  /** Runs {@code action}, whose constructor call number {@code call} throws; says if one did. */
  static boolean trips(int call, Runnable action) {
    UNTIL_FAILURE.set(call);
    try {
      action.run();
      return false;
    } catch (Tripped expected) {
      return true;
    } finally {
      UNTIL_FAILURE.set(0);
    }
  }
}
