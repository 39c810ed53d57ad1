package dev.graded.sample;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.Box;
import dev.graded.grade.Once;
import dev.graded.sample.billing.Till;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TillTest {
  private final Log log = new Log();

  @Test
  void theThirdTryCanSucceed() {
    assertThat(pay(2)).hasValue("receipt for R-100");
  }

  @Test
  void thereIsNoFourthTryAndTheTokenIsSentOnce() {
    assertThat(pay(10)).isEmpty();
    assertThat(log.lines())
        .containsExactly("bank: reserved 100 cents", "bank: busy", "bank: busy", "bank: busy");
  }

  private Optional<String> pay(int busyCalls) {
    return new Till(new BusyBank(busyCalls, log.out)).pay(Box.of(Once.class, "token"), 100);
  }
}
