package dev.graded.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The stack of a generated loop, which goes down a long list and builds its copy on the way up. */
public final class Spine {
  private @Nullable Object[] parts = new Object[16];
  private int size;
  private @Nullable Object landmark;
  private int steps;

  /** Starts a loop. */
  public Spine() {}

  /** Gives {@code tail} back, unless it shows that the list has a cycle. */
  @SuppressWarnings("ReferenceEquality") // A cycle is a matter of identity.
  public <T extends @Nullable Object> T next(T tail) {
    if (tail == landmark && tail != null) {
      throw Traversal.cycle();
    }
    // Brent's method, as in Traversal.
    if ((steps & ++steps) == 0) {
      landmark = tail;
    }
    return tail;
  }

  /** Keeps a part for the way up. */
  public void push(@Nullable Object part) {
    if (size == parts.length) {
      parts = Arrays.copyOf(parts, 2 * size);
    }
    parts[size++] = part;
  }

  /** Whether every part has been taken back. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Takes back the last part that was kept. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"}) // Popped as pushed.
  public <T extends @Nullable Object> T pop() {
    return (T) parts[--size];
  }
}
