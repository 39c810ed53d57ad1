/** Writes the derived classes. */
@NullMarked
package dev.graded.processor.emit;

import org.jspecify.annotations.NullMarked;
