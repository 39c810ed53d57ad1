/** Budgets: a card token that works once, and a payment that is tried at most three times. */
@NullMarked
@Strict
package dev.graded.sample.billing;

import dev.graded.Strict;
import org.jspecify.annotations.NullMarked;
