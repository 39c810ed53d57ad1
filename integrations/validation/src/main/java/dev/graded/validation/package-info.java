/** Lets Hibernate Validator check what a box holds. It finds these classes by itself. */
@NullMarked
package dev.graded.validation;

import org.jspecify.annotations.NullMarked;
