/** Resources: files deep inside a job, each closed exactly once. */
@NullMarked
@Strict
package dev.graded.sample.export;

import dev.graded.Strict;
import org.jspecify.annotations.NullMarked;
