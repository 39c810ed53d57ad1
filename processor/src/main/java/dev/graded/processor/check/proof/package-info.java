/** Grade terms, requirements and their proofs. It knows no compiler. */
@NullMarked
package dev.graded.processor.check.proof;

import org.jspecify.annotations.NullMarked;
