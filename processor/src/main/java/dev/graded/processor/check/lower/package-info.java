/**
 * Turns javac's trees into a body. Each kind of syntax has a class, and they call each other only
 * through {@code Walker}.
 */
@NullMarked
package dev.graded.processor.check.lower;

import org.jspecify.annotations.NullMarked;
