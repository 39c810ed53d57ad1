/**
 * The usage checker. Each body becomes a graph of events (Flow, Mentions, Calls), along which
 * Solver adds up the uses of each tracked Place and compares them with its Budget.
 */
@NullMarked
package dev.graded.processor.check;

import org.jspecify.annotations.NullMarked;
