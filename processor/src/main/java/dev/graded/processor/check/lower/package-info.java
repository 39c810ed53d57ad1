/**
 * Turns javac's trees into a flow: order of evaluation, jumps, finally, patterns and functions. It
 * knows no contract, and no rule about boxes or resources.
 */
@NullMarked
package dev.graded.processor.check.lower;

import org.jspecify.annotations.NullMarked;
