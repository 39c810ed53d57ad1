package dev.graded.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class that the processor wrote, so that a later build knows it again. It implements the
 * usage rules, so the checker does not hold it to them.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Generated {
  /** The release that wrote it, from 0.3.0 on, and a fingerprint of the source. */
  String value();
}
