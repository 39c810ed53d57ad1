/**
 * What a type holds, and what a method does with its receiver, arguments and result. {@code
 * Catalog.terms} gives the one answer about a call, from annotations and contract files, then from
 * inference, and last from guesses.
 */
@NullMarked
package dev.graded.processor.check.contract;

import org.jspecify.annotations.NullMarked;
