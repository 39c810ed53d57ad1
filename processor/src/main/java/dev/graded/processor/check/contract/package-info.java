/**
 * What a type holds, and what a method does with its receiver, arguments and result. The answers
 * come from annotations, then from contract files, then from conventions.
 */
@NullMarked
package dev.graded.processor.check.contract;

import org.jspecify.annotations.NullMarked;
