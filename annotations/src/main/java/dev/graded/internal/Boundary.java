package dev.graded.internal;

import dev.graded.Box;
import dev.graded.grade.Grade;
import org.jspecify.annotations.Nullable;

/** What every integration does with a box that enters or leaves the program. */
public final class Boundary {
  /** What is written in place of contents. Stored data holds it, so it can never change. */
  public static final String REDACTED = "[redacted]";

  private Boundary() {}

  /** The contents, at no cost and whatever their labels. */
  public static @Nullable Object peek(Box<?, ?> box) {
    return ((Cell<?, ?>) box).peek();
  }

  /** Whether anyone may read a box of this grade, any number of times. */
  public static boolean isOpen(Grade<?> grade) {
    return grade.isReusable() && grade.afterOneUse().isPresent();
  }

  /**
   * The grade at which input is boxed, given the class that stands for {@code R}.
   *
   * @throws IllegalArgumentException if the class does not fix a grade
   */
  public static Grade<?> gradeOf(Class<?> type) {
    try {
      return Grade.of(type);
    } catch (IllegalArgumentException noGrade) {
      throw new IllegalArgumentException(
          "cannot make a box whose grade is "
              + (type == Object.class ? "unknown" : type.getSimpleName())
              + ": declare it with a type that has @Uses, @Labels or @Sensitivity,"
              + " as in Box<Secret, String>",
          noGrade);
    }
  }
}
