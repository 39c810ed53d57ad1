package dev.graded;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says that two names stand for one resource, so that ending either ends both.
 *
 * <p>On a method, the result is the receiver, as in a fluent call. On a parameter, the result, or
 * the new object of a constructor, wraps the argument.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.PARAMETER})
public @interface Alias {}
