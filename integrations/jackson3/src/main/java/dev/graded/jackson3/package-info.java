/** Reads and writes boxes with Jackson 3. */
@NullMarked
package dev.graded.jackson3;

import org.jspecify.annotations.NullMarked;
