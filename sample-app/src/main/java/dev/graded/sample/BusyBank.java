package dev.graded.sample;

import dev.graded.sample.billing.Bank;
import java.io.PrintStream;
import java.util.Optional;

/** Stands in for a bank that turns a number of calls away before it answers. */
final class BusyBank implements Bank {
  private final PrintStream log;
  private int busyCalls;

  BusyBank(int busyCalls, PrintStream log) {
    this.busyCalls = busyCalls;
    this.log = log;
  }

  @Override
  public String reserve(String cardToken, int cents) {
    log.println("bank: reserved " + cents + " cents");
    return "R-" + cents;
  }

  @Override
  public Optional<String> collect(String reservation) {
    if (busyCalls > 0) {
      busyCalls--;
      log.println("bank: busy");
      return Optional.empty();
    }
    return Optional.of("receipt for " + reservation);
  }
}
