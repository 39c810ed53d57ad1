/** A program that uses Graded as any other project would. */
@NullMarked
package dev.graded.sample;

import org.jspecify.annotations.NullMarked;
