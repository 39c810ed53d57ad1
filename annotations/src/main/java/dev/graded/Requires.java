package dev.graded;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** States what a method needs of its grades, such as {@code "1 <= R"} or {@code "S + T <= R"}. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface Requires {
  /** The requirements. Terms are type variables, numerals, intervals, {@code +} and {@code *}. */
  String[] value();

  /** The reason, shown to a caller who does not meet them. */
  String because() default "";
}
