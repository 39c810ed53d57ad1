/** Secrets: a patient's data stays labelled while it is edited, and it is logged redacted. */
@NullMarked
@Strict
package dev.graded.sample.patients;

import dev.graded.Strict;
import org.jspecify.annotations.NullMarked;
