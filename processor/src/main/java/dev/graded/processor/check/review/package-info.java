/** Findings as a team reviews them: the baseline that accepts some, and SARIF. */
@NullMarked
package dev.graded.processor.check.review;

import org.jspecify.annotations.NullMarked;
