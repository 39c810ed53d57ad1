/** Grades, which say how a value may be used, and their algebra. */
@NullMarked
package dev.graded.grade;

import org.jspecify.annotations.NullMarked;
