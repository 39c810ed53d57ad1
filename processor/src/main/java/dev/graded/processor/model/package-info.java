/** Types as sums, products and recursion, free of the compiler. */
@NullMarked
package dev.graded.processor.model;

import org.jspecify.annotations.NullMarked;
