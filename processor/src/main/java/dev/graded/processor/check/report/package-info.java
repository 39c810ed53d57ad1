/** Puts findings into words. */
@NullMarked
package dev.graded.processor.check.report;

import org.jspecify.annotations.NullMarked;
