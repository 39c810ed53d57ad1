package dev.graded.grade;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** How often a value may be used: on a grade type, a parameter or a local variable. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.PARAMETER, ElementType.LOCAL_VARIABLE})
public @interface Uses {
  /** No limit. */
  long UNBOUNDED = Long.MAX_VALUE;

  /** The fewest uses. */
  long min() default 0;

  /** The most uses. */
  long max() default UNBOUNDED;
}
