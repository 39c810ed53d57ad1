package dev.graded.sample.billing;

import java.util.Optional;

/** A payment provider. */
public interface Bank {
  /** Exchanges a card token for a reservation. Sending a token again would reserve twice. */
  String reserve(String cardToken, int cents);

  /** Collects a reservation and gives the receipt, or nothing if the bank is busy. */
  Optional<String> collect(String reservation);
}
