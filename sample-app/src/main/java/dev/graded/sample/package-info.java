/** A program that uses Graded as any other project would. */
@NullMarked
@Strict
package dev.graded.sample;

import dev.graded.Strict;
import org.jspecify.annotations.NullMarked;
