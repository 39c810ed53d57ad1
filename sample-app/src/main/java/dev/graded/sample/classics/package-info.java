/** The examples that the theory starts from. */
@NullMarked
@Strict
package dev.graded.sample.classics;

import dev.graded.Strict;
import org.jspecify.annotations.NullMarked;
