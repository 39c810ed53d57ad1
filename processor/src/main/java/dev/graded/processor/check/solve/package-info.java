/**
 * Follows each value along every path of a body, under all of its names, and gives what goes wrong
 * as findings. It knows no compiler.
 */
@NullMarked
package dev.graded.processor.check.solve;

import org.jspecify.annotations.NullMarked;
