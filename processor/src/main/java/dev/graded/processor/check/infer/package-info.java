/**
 * Works out what methods do from their bodies, by sending them through the rules and the solver
 * until nothing changes.
 */
@NullMarked
package dev.graded.processor.check.infer;

import org.jspecify.annotations.NullMarked;
