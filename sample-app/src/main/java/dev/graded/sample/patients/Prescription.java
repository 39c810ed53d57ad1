package dev.graded.sample.patients;

import dev.graded.Shown;

/** A drug and its daily dose. A dose says nothing without its drug, so a log may show it. */
public record Prescription(String drug, @Shown int milligrams) {}
