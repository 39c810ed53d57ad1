package dev.graded.sample.billing;

import dev.graded.Box;
import dev.graded.grade.Once;
import java.util.Optional;

/** Takes payments. */
public final class Till {
  private final Bank bank;

  /** A till that is connected to {@code bank}. */
  public Till(Bank bank) {
    this.bank = bank;
  }

  /** Gives the receipt, or nothing if the bank stays busy. Every path uses the token once. */
  public Optional<String> pay(Box<Once, String> cardToken, int cents) {
    String reservation = bank.reserve(cardToken.get(), cents);
    return collect(Box.of(ThreeTries.class, reservation));
  }

  private Optional<String> collect(Box<ThreeTries, String> reservation) {
    // The compiler counts these rounds: a fourth would not build.
    for (int attempt = 1; attempt <= 3; attempt++) {
      Optional<String> receipt = bank.collect(reservation.get());
      if (receipt.isPresent()) {
        return receipt;
      }
    }
    return Optional.empty();
  }
}
