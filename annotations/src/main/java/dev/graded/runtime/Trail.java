package dev.graded.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The stack of a generated loop over a deep tree: the branches that it is inside, and what it keeps
 * for the way back.
 */
// Unlike a Spine it grows in calls of its own: HotSpot then leaves the fields in memory, where they
// cost less than in the registers that such a loop has too few of.
public final class Trail {
  private @Nullable Object[] parts = new Object[16];
  private int size;

  /** The number of each branch, outermost first. */
  private byte[] branches = new byte[16];

  private int depth;

  /** Brent's method: an endless path repeats, so it meets the landmark of some power of two. */
  private @Nullable Object landmark;

  private int landmarkDepth;

  /** Starts a loop. */
  public Trail() {}

  /** Goes down to {@code part} by a branch from 0 to 127, unless that shows a cycle. */
  @SuppressWarnings("ReferenceEquality") // A cycle is a matter of identity.
  public void enter(int branch, @Nullable Object part) {
    int level = depth;
    // Deeper than the landmark, the loop is inside it: another way down would have replaced it.
    if (part == landmark && level > landmarkDepth && part != null) {
      throw Traversal.cycle();
    }
    if ((level & (level - 1)) == 0) {
      reachPowerOfTwo(part);
    }
    branches[level] = (byte) branch;
    depth = level + 1;
  }

  /** Whether a branch has been entered and not left. */
  public boolean isInside() {
    return depth > 0;
  }

  /** Leaves the innermost branch, and gives its number. */
  public int leave() {
    return branches[--depth];
  }

  /** Keeps a part for the way back. */
  public void push(@Nullable Object part) {
    if (size == parts.length) {
      grow();
    }
    parts[size++] = part;
  }

  /** Takes back the last part that was kept. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"}) // Popped as pushed.
  public <T extends @Nullable Object> T pop() {
    return (T) parts[--size];
  }

  private void reachPowerOfTwo(@Nullable Object part) {
    landmark = part;
    landmarkDepth = depth;
    if (depth == branches.length) {
      branches = Arrays.copyOf(branches, 2 * depth);
    }
  }

  private void grow() {
    @Nullable Object[] larger = new Object[2 * size];
    System.arraycopy(parts, 0, larger, 0, size);
    parts = larger;
  }
}
