package dev.graded.sample.billing;

import dev.graded.Box;
import java.util.function.Supplier;

/** Checks a PIN, with no clearance to read it. */
public final class Keypad {
  private Keypad() {}

  /** Whether one of the next three entries is right. A fourth round would not build. */
  public static boolean unlock(Box<Pin, String> pin, Supplier<String> entries) {
    for (int guess = 1; guess <= 3; guess++) {
      if (pin.matches(entries.get())) {
        return true;
      }
    }
    return false;
  }
}
