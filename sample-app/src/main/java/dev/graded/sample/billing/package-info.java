/** Budgets: a card token that works once, and a payment that is tried at most three times. */
@NullMarked
package dev.graded.sample.billing;

import org.jspecify.annotations.NullMarked;
