package dev.graded.grade;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The privacy labels of a grade type. A clearance must hold each of them to reveal the value. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Labels {
  /** The labels. */
  String[] value() default {};

  /** Whether the grade has every label there is, as {@link Secret} does. */
  boolean all() default false;
}
