/**
 * What a member does by Java's rules alone: blocks of calls, reads, writes, tests and exits, with
 * elements and types. Start at {@code Op}.
 */
@NullMarked
package dev.graded.processor.check.flow;

import org.jspecify.annotations.NullMarked;
