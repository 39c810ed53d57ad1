/** Measures generated code against code written by hand, and what compiling it costs. */
@NullMarked
package dev.graded.benchmarks;

import org.jspecify.annotations.NullMarked;
