package dev.graded.sample.patients;

import dev.graded.Box;
import java.io.PrintStream;

/** Admits patients and keeps their records up to date, with no clearance to read them. */
public final class FrontDesk {
  private final PrintStream log;

  /** A desk that writes what it does to {@code log}. */
  public FrontDesk(PrintStream log) {
    this.log = log;
  }

  /** Labels a new record. The log shows only what is marked as fit to be shown. */
  public Box<Medical, Patient> admit(Patient patient) {
    log.println("admitted " + PatientCopyShape.redacted(patient));
    return Box.of(Medical.class, patient);
  }

  /** Reduces the phone number to its digits. That code sees no other part of the record. */
  public Box<Medical, Patient> tidyPhone(Box<Medical, Patient> patient) {
    PatientBoxed<Medical> parts = PatientPush.push(patient);
    log.println("taken apart: " + parts);
    Box<Medical, String> phone = parts.phone().map(number -> number.replaceAll("[^+0-9]", ""));
    return PatientPull.pull(new PatientBoxed<>(parts.name(), phone, parts.prescriptions()));
  }
}
