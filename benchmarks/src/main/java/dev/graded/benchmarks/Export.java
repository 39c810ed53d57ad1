package dev.graded.benchmarks;

import dev.graded.Graded;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A record with five resources. */
@Graded(closeResources = true)
record Export(String name, Handle source, Handle target, Handle index, Handle log, Handle lock) {
  /** Closing it costs next to nothing, so that what is measured is the drop. */
  static final class Handle implements AutoCloseable {
    int closes;

    @Override
    public void close() {
      closes++;
    }
  }

  /** Closes each resource once, goes on after a failure, and suppresses all but the first. */
  void dropByHand() {
    Set<Handle> closed = Collections.newSetFromMap(new IdentityHashMap<>(5));
    RuntimeException failure = close(source, closed, null);
    failure = close(target, closed, failure);
    failure = close(index, closed, failure);
    failure = close(log, closed, failure);
    failure = close(lock, closed, failure);
    if (failure != null) {
      throw failure;
    }
  }

  static @Nullable RuntimeException close(
      Handle handle, Set<Handle> closed, @Nullable RuntimeException failure) {
    try {
      if (handle != null && closed.add(handle)) {
        handle.close();
      }
    } catch (RuntimeException thrown) {
      if (failure == null) {
        return thrown;
      }
      failure.addSuppressed(thrown);
    }
    return failure;
  }
}
