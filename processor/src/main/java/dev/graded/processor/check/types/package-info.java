/** What Java says of types: subtyping, overriding and type arguments. It knows no rule of ours. */
@NullMarked
package dev.graded.processor.check.types;

import org.jspecify.annotations.NullMarked;
