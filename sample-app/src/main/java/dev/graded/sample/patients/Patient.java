package dev.graded.sample.patients;

import dev.graded.Graded;
import java.util.List;

/** What the clinic knows of a patient. */
@Graded
public record Patient(String name, String phone, List<Prescription> prescriptions) {}
