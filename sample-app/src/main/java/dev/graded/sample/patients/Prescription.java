package dev.graded.sample.patients;

/** A drug and its daily dose. */
public record Prescription(String drug, int milligrams) {}
