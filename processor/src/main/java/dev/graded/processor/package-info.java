/** The entry point of the annotation processor. */
@NullMarked
package dev.graded.processor;

import org.jspecify.annotations.NullMarked;
