package dev.graded.runtime;

import dev.graded.Box;
import org.jspecify.annotations.Nullable;

/** Takes every element out of its box. */
final class PullRebuild extends Rebuild {
  private final Pulling pulling;

  PullRebuild(Pulling pulling) {
    this.pulling = pulling;
  }

  @Override
  @Nullable Object element(int position, @Nullable Object value) {
    return pulling.take((Box<?, ?>) value);
  }

  @Override
  Call call(Form form, Object function) {
    throw new AssertionError("pull is never derived through a function");
  }
}
