/** The examples that the theory starts from. */
@NullMarked
package dev.graded.sample.classics;

import org.jspecify.annotations.NullMarked;
