/** Resources: files deep inside a job, each closed exactly once. */
@NullMarked
package dev.graded.sample.export;

import org.jspecify.annotations.NullMarked;
