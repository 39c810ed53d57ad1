package dev.graded.internal;

import dev.graded.grade.Grade;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Moves several boxes at once, or none of them. */
@SuppressWarnings("ReferenceEquality") // A box changes its state by identity.
public final class JointMove {
  private static final Cell<?, ?>[] NONE = {};

  private final String operation;
  private Cell<?, ?>[] cells = NONE;
  private int count;

  /** What remained in the first box. Most often that is what remained in all of them. */
  private Grade<?> common = Grade.unrestricted();

  /** What remained in each box where that is not {@link #common}. */
  private @Nullable Grade<?> @Nullable [] others;

  /** An empty move, whose refusals name {@code operation}. */
  public JointMove(String operation) {
    this.operation = operation;
  }

  /** Notes a box if that is quick: it has just what the first had, and there is room. */
  public boolean addLikeTheFirst(Cell<?, ?> cell) {
    Cell<?, ?>[] all = cells;
    int next = count;
    if (next >= all.length || cell.state() != common) {
      return false;
    }
    all[next] = cell;
    count = next + 1;
    return true;
  }

  /** Notes a box to be moved, leaving it as it is, and gives what remains in it. */
  public Grade<?> add(Cell<?, ?> cell) {
    Grade<?> left = cell.available(operation);
    if (!left.isReusable()) {
      if (count == cells.length) {
        grow(left);
      }
      if (left != common) {
        note(count, left);
      }
      cells[count++] = cell;
    }
    return left;
  }

  /** Moves every box, or refuses if one occurs twice or was used since it was noted. */
  public void commit() {
    while (true) {
      Claim claim = new Claim();
      int claimed = claim(claim);
      if (claimed == count) {
        claim.committed = true;
        return;
      }
      Cell<?, ?> blocked = cells[claimed];
      boolean twice = blocked.state() == claim;
      // Letting go before waiting keeps two moves with opposite orders from deadlock.
      for (int i = 0; i < claimed; i++) {
        cells[i].restore(seen(i));
      }
      if (twice) {
        throw blocked.refusal(operation, "it occurs twice");
      }
      Grade<?> left = blocked.available(operation);
      if (!left.equals(seen(claimed))) {
        throw blocked.refusal(operation, "it was used while the " + operation + " was under way");
      }
      note(claimed, left);
    }
  }

  private int claim(Claim claim) {
    Cell<?, ?>[] all = cells;
    int total = count;
    // In locals, since each swap would make the JIT read the fields again.
    Grade<?> shared = others == null ? common : null;
    for (int i = 0; i < total; i++) {
      if (!all[i].swap(shared == null ? seen(i) : shared, claim)) {
        return i;
      }
    }
    return total;
  }

  private void grow(Grade<?> left) {
    if (count == 0) {
      common = left;
    }
    // Small arrays grow fast, since each step costs more than the room that it may waste.
    Cell<?, ?>[] larger = new Cell<?, ?>[count == 0 ? 8 : count < 2048 ? 4 * count : 2 * count];
    System.arraycopy(cells, 0, larger, 0, count);
    cells = larger;
    if (others != null) {
      others = Arrays.copyOf(others, cells.length);
    }
  }

  private void note(int index, Grade<?> left) {
    if (others == null) {
      others = new Grade<?>[cells.length];
    }
    others[index] = left;
  }

  private Grade<?> seen(int index) {
    Grade<?> other = others == null ? null : others[index];
    return other == null ? common : other;
  }
}
