package dev.graded;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Turns on the strict rules of the checker for a declaration and all within it.
 *
 * <p>There every {@link AutoCloseable} is a resource. Resources and boxes are followed through
 * containers, fields and exceptions, and a revealed secret is followed to where it would be shown.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({
  ElementType.MODULE,
  ElementType.PACKAGE,
  ElementType.TYPE,
  ElementType.METHOD,
  ElementType.CONSTRUCTOR
})
public @interface Strict {}
