package dev.graded.processor.laws;

import com.google.common.base.Throwables;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs code by reflection or on a stack of a chosen size, and throws what that code threw. */
final class Calls {
  static final long SMALL_STACK = 256 << 10;

  /** Enough for the interpreter, which recurses. */
  static final long LARGE_STACK = 512 << 20;

  private Calls() {}

  static <T> T onStack(long bytes, Callable<T> body) {
    FutureTask<T> task = new FutureTask<>(() -> unchecked(body));
    new Thread(null, task, "stack of " + bytes, bytes).start();
    return unchecked(task::get);
  }

  static <T> T unchecked(Callable<T> body) {
    try {
      return body.call();
    } catch (InvocationTargetException | ExecutionException wrapper) {
      Throwables.throwIfUnchecked(wrapper.getCause());
      throw new AssertionError(wrapper.getCause());
    } catch (Exception thrown) {
      Throwables.throwIfUnchecked(thrown);
      throw new AssertionError(thrown);
    }
  }
}
