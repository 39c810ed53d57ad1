package dev.graded.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The stack of a generated loop, which goes down a deep value and builds its copy on the way up.
 */
public final class Spine {
  private static final byte[] NO_BRANCHES = {};

  private @Nullable Object[] parts = new Object[16];
  private int size;

  /** The number of each branch that the loop is inside, outermost first. */
  private byte[] branches = NO_BRANCHES;

  private int depth;

  /** A value that the loop is inside, and how many branches lie around it. */
  private @Nullable Object landmark;

  private int landmarkDepth;
  private int steps;

  /** Starts a loop. */
  public Spine() {}

  /** Gives {@code tail} back, unless it shows that the value has a cycle. */
  @SuppressWarnings("ReferenceEquality") // A cycle is a matter of identity.
  public <T extends @Nullable Object> T next(T tail) {
    if (tail == landmark && tail != null) {
      throw Traversal.cycle();
    }
    // Brent's method: an endless path repeats, so it meets a landmark that moves ever more rarely.
    if ((steps & ++steps) == 0 || landmark == null) {
      landmark = tail;
      landmarkDepth = depth;
    }
    return tail;
  }

  /** As {@link #next}, for a branch from 0 to 127 whose number {@link #leave} will give back. */
  public <T extends @Nullable Object> T enter(int branch, T part) {
    if (depth == branches.length) {
      branches = Arrays.copyOf(branches, Math.max(16, 2 * depth));
    }
    branches[depth++] = (byte) branch;
    return next(part);
  }

  /** Leaves the innermost branch and gives its number, or -1 if there is none. */
  public int leave() {
    if (depth == 0) {
      return -1;
    }
    if (depth == landmarkDepth) {
      // To meet it again would only show that it is shared.
      landmark = null;
    }
    return branches[--depth];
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
