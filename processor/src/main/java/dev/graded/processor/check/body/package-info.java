/**
 * The small language that a method is lowered to: blocks of steps on variables, with edges for
 * branches and exceptions. It knows no compiler.
 */
@NullMarked
package dev.graded.processor.check.body;

import org.jspecify.annotations.NullMarked;
