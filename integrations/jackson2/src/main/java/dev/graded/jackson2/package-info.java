/** Reads and writes boxes with Jackson 2. */
@NullMarked
package dev.graded.jackson2;

import org.jspecify.annotations.NullMarked;
