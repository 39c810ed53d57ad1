package dev.graded.sample.patients;

import dev.graded.grade.Labels;

/** The grade of patient data, and the clearance that it takes to read it. */
@Labels({"pii", "health"})
public interface Medical {}
