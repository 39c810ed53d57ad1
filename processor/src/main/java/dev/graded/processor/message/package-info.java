/** The catalogue of diagnostics. */
@NullMarked
package dev.graded.processor.message;

import org.jspecify.annotations.NullMarked;
