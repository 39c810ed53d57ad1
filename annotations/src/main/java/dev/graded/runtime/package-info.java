/**
 * What generated code calls. These methods bypass the budget of a box: do not call them by hand.
 */
@NullMarked
package dev.graded.runtime;

import org.jspecify.annotations.NullMarked;
