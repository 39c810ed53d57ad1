package dev.graded.sample;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.Box;
import dev.graded.sample.billing.Keypad;
import dev.graded.sample.billing.Pin;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeypadTest {
  @Test
  void theThirdGuessCanBeRight() {
    assertThat(unlock("1", "2", "4711")).isTrue();
  }

  @Test
  void thereIsNoFourthGuess() {
    assertThat(unlock("1", "2", "3", "4711")).isFalse();
  }

  private static boolean unlock(String... entries) {
    return Keypad.unlock(Box.of(Pin.class, "4711"), List.of(entries).iterator()::next);
  }
}
