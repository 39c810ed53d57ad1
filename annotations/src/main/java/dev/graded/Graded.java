package dev.graded;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Derives Push, Pull, Drop, CopyShape and Functor classes for a record or a sealed interface. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Graded {
  /**
   * What to derive. Left out, it is all that can be derived; a listed one that cannot is an error.
   */
  Combinator[] derive() default {
    Combinator.PUSH, Combinator.PULL, Combinator.DROP, Combinator.COPY_SHAPE, Combinator.MAP
  };

  /** The names of type parameters to leave alone. */
  String[] fixed() default {};

  /**
   * The prefix of the generated names: by default the type's name, {@code Outer_Inner} if nested.
   */
  String name() default "";

  /** Whether {@code drop} closes the {@link AutoCloseable} components. */
  boolean closeResources() default false;

  /**
   * Further container classes to go through, as {@code List} is gone through: wherever this type
   * reaches them. Each is an {@code Iterable} of its last type parameter, or a {@code Map} to it,
   * and has a {@code map} method, a static {@code copyOf} or {@code ofAll}, or a copying
   * constructor.
   */
  Class<?>[] through() default {};

  /** Derives for types that cannot be annotated, into the package of the annotated element. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.PACKAGE, ElementType.TYPE})
  @Repeatable(Include.List.class)
  @interface Include {
    /** The records and sealed interfaces to derive for. */
    Class<?>[] value();

    /** The options for each of these types. Left out, they are the type's own, if it has any. */
    Graded with() default @Graded;

    /** Holds a repeated {@link Include}. The compiler writes it. */
    @Documented
    @Retention(RetentionPolicy.CLASS)
    @Target({ElementType.PACKAGE, ElementType.TYPE})
    @interface List {
      /** The annotations that were written. */
      Include[] value();
    }
  }
}
