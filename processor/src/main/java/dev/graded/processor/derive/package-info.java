/** Decides what is derivable, under which requirement, or why not. */
@NullMarked
package dev.graded.processor.derive;

import org.jspecify.annotations.NullMarked;
