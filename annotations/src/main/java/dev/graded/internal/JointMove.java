package dev.graded.internal;

import dev.graded.grade.Grade;
import java.util.ArrayList;
import java.util.List;

/** Moves several boxes at once, or none of them. */
public final class JointMove {
  private final String operation;
  private final List<Cell<?, ?>> cells = new ArrayList<>();
  private final List<Grade<?>> seen = new ArrayList<>();

  /** An empty move, whose refusals name {@code operation}. */
  public JointMove(String operation) {
    this.operation = operation;
  }

  /** Notes a box to be moved, leaving it as it is, and gives what remains in it. */
  public Grade<?> add(Cell<?, ?> cell) {
    Grade<?> left = cell.available(operation);
    if (!left.isReusable()) {
      cells.add(cell);
      seen.add(left);
    }
    return left;
  }

  /** Moves every box, or refuses if one occurs twice or was used since it was noted. */
  public void commit() {
    while (true) {
      Claim.Outcome outcome = new Claim.Outcome();
      int claimed = claim(outcome);
      if (claimed == cells.size()) {
        outcome.committed = true;
        return;
      }
      Cell<?, ?> blocked = cells.get(claimed);
      boolean twice = blocked.state() instanceof Claim claim && claim.outcome().equals(outcome);
      // Letting go before waiting keeps two moves with opposite orders from deadlock.
      restore(claimed);
      if (twice) {
        throw blocked.refusal(operation, "it occurs twice");
      }
      Grade<?> left = blocked.available(operation);
      if (!left.equals(seen.get(claimed))) {
        throw blocked.refusal(operation, "it was used while the " + operation + " was under way");
      }
      seen.set(claimed, left);
    }
  }

  private int claim(Claim.Outcome outcome) {
    Claim claim = new Claim(outcome);
    int claimed = 0;
    while (claimed < cells.size() && cells.get(claimed).swap(seen.get(claimed), claim)) {
      claimed++;
    }
    return claimed;
  }

  private void restore(int count) {
    for (int i = 0; i < count; i++) {
      cells.get(i).restore(seen.get(i));
    }
  }
}
