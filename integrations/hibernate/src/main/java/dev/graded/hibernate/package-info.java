/**
 * Makes an attribute {@code Box<R, A>} of a Hibernate entity the column of its {@code A}. Nothing
 * here is for users to call.
 */
@NullMarked
@TypeRegistration(basicClass = Box.class, userType = UnmappedBox.class)
package dev.graded.hibernate;

import dev.graded.Box;
import org.hibernate.annotations.TypeRegistration;
import org.jspecify.annotations.NullMarked;
