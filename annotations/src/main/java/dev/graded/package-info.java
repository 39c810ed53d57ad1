/** The annotations, {@link dev.graded.Box}, and the combinators for built-in types. */
@NullMarked
package dev.graded;

import org.jspecify.annotations.NullMarked;
