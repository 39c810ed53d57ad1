/** Secrets: a patient's data stays labelled while it is edited, and only its shape is logged. */
@NullMarked
package dev.graded.sample.patients;

import org.jspecify.annotations.NullMarked;
