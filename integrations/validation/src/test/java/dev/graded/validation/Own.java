package dev.graded.validation;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.GroupSequence;
import jakarta.validation.Payload;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.groups.Default;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.ValueExtractor;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;

/** What a program adds to validation: groups, a constraint, a container and a mapped class. */
public final class Own {
  private Own() {}

  public interface Signup {}

  public interface First {}

  public interface Admin extends Signup {}

  @GroupSequence({Signup.class, Default.class})
  public interface InTurn {}

  public interface Named {
    @NotBlank
    default String getName() {
      return "";
    }
  }

  /** Has a constraint only where a mapping gives it one. */
  public record Mapped(String code) {}

  public record Slot<T>(T item) {}

  static final class SlotExtractor implements ValueExtractor<Slot<@ExtractedValue ?>> {
    @Override
    public void extractValues(Slot<?> slot, ValueReceiver receiver) {
      receiver.iterableValue("<iterable element>", slot.item());
    }
  }

  /** Broken only for a validator that was given both an injected instance and a payload. */
  @Target({ElementType.TYPE, ElementType.FIELD, ElementType.PARAMETER, ElementType.TYPE_USE})
  @Retention(RetentionPolicy.RUNTIME)
  @Constraint(validatedBy = Banning.class)
  public @interface Allowed {
    String message() default "is banned";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  public static final class Banning implements ConstraintValidator<Allowed, Object> {
    boolean injected;

    @Override
    public boolean isValid(Object value, ConstraintValidatorContext context) {
      var own = context.unwrap(HibernateConstraintValidatorContext.class);
      return !injected || own.getConstraintValidatorPayload(String.class) == null;
    }
  }
}
