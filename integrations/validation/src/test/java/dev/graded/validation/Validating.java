package dev.graded.validation;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.Box;
import dev.graded.grade.Secret;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.ArrayList;
import java.util.List;

/** The validator that a user gets with no set-up. */
final class Validating {
  static final Validator VALIDATOR = Validation.buildDefaultValidatorFactory().getValidator();

  private Validating() {}

  static <A> Box<Secret, A> secret(A contents) {
    return Box.of(Secret.class, contents);
  }

  /** Each violation's path and message, once it is clear that no part of it shows the secret. */
  static List<String> violations(Object bean, Class<?>... groups) {
    List<String> found = new ArrayList<>();
    for (ConstraintViolation<?> each : VALIDATOR.validate(bean, groups)) {
      assertThat(each + " " + each.getInvalidValue() + each.getLeafBean())
          .doesNotContain("hunter2");
      found.add(each.getPropertyPath() + " " + each.getMessage());
    }
    return found;
  }
}
