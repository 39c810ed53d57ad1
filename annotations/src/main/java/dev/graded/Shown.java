package dev.graded;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks what gets printed or logged.
 *
 * <p>On a record component, the generated {@code redacted} prints it; on a record, all of its
 * components; on an enum, its constant; and on a sealed interface, all of its constructors. On a
 * parameter, what is passed there gets shown, so strict code may not pass a secret.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.RECORD_COMPONENT, ElementType.PARAMETER})
public @interface Shown {}
