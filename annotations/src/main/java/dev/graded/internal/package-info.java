/** Implementations that the other packages share. Not exported, and free to change. */
@NullMarked
package dev.graded.internal;

import org.jspecify.annotations.NullMarked;
