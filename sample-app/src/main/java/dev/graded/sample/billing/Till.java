package dev.graded.sample.billing;

import dev.graded.Box;
import dev.graded.grade.Dynamic;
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
    // The compiler does not count the turns of a loop, so the box counts them as it runs.
    Box<Dynamic, String> tries = reservation.dynamic();
    Optional<String> receipt = Optional.empty();
    while (receipt.isEmpty() && tries.remaining().allowsUses(1)) {
      receipt = bank.collect(tries.get());
    }
    return receipt;
  }
}
