/** Turns the compiler's elements into the model. */
@NullMarked
package dev.graded.processor.read;

import org.jspecify.annotations.NullMarked;
