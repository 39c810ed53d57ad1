/** Implementations that the other packages and the integrations share. Free to change. */
@NullMarked
package dev.graded.internal;

import org.jspecify.annotations.NullMarked;
