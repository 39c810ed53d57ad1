package dev.graded.processor.check.random;

import java.util.List;
import java.util.Random;

/**
 * The decisions behind one program. A writer aims at a correct program, since one drawn blindly is
 * nearly always unsafe, and asks at each step whether to slip. Only the oracle says what is safe.
 */
final class Dice {
  private final Random random;
  private int slips;
  private int names;

  Dice(Random random) {
    this.random = random;
    this.slips = List.of(0, 1, 1, 1, 2, 3).get(random.nextInt(6));
  }

  int roll(int sides) {
    return random.nextInt(sides);
  }

  boolean oneIn(int sides) {
    return roll(sides) == 0;
  }

  <T> T any(List<T> items) {
    return items.get(roll(items.size()));
  }

  String any(String... items) {
    return any(List.of(items));
  }

  boolean slip() {
    boolean now = slips > 0 && oneIn(5);
    if (now) {
      slips--;
    }
    return now;
  }

  /** Gives {@code right}, or on a slip one of the others. */
  String unlessSlip(String right, String... wrong) {
    return slip() ? any(wrong) : right;
  }

  String name() {
    return "n" + names++;
  }
}
