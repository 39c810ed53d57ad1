/**
 * The rule of the contract word {@code stores}. It spends nothing, so it needs neither a body nor
 * the solver.
 */
@NullMarked
package dev.graded.processor.check.stores;

import org.jspecify.annotations.NullMarked;
