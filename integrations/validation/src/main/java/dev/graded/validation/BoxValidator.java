package dev.graded.validation;

import static java.util.Objects.requireNonNull;

import dev.graded.Box;
import dev.graded.internal.Boundary;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.UnexpectedTypeException;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hibernate.validator.HibernateValidatorConfiguration;
import org.hibernate.validator.cfg.ConstraintMapping;
import org.hibernate.validator.cfg.GenericConstraintDef;
import org.jspecify.annotations.Nullable;

/**
 * Judges a box by its contents. A second validator, given the same constraint, looks at them, and
 * its violation is thrown away: the one that the caller gets has the box as its invalid value.
 */
abstract class BoxValidator<C extends Annotation> implements ConstraintValidator<C, Box<?, ?>> {
  private static final Set<Class<?>> REFUSE_NULL =
      Set.of(NotNull.class, NotEmpty.class, NotBlank.class);

  /** The caller's validator has applied these, or will. */
  private static final Set<String> NOT_COPIED = Set.of("groups", "payload", "message");

  private final Map<String, Validator> bySlot = new ConcurrentHashMap<>();
  private @Nullable C constraint;

  @Override
  public void initialize(C constraint) {
    this.constraint = constraint;
  }

  @Override
  public boolean isValid(@Nullable Box<?, ?> box, ConstraintValidatorContext context) {
    Class<? extends Annotation> kind = requireNonNull(constraint).annotationType();
    Object contents = box == null ? null : Boundary.peek(box);
    if (contents == null) {
      return !REFUSE_NULL.contains(kind);
    }
    String slot = Slots.nameFor(contents);
    try {
      return bySlot
          .computeIfAbsent(slot, name -> validatorFor(kind, name, context))
          .validateValue(Slots.class, slot, contents)
          .isEmpty();
    } catch (UnexpectedTypeException unsupported) {
      throw new UnexpectedTypeException(
          "@"
              + kind.getSimpleName()
              + " cannot check a box of "
              + contents.getClass().getTypeName(),
          unsupported);
    }
  }

  private <A extends Annotation> Validator validatorFor(
      Class<A> kind, String slot, ConstraintValidatorContext context) {
    GenericConstraintDef<A> copy = new GenericConstraintDef<>(kind);
    for (Method attribute : kind.getDeclaredMethods()) {
      if (!NOT_COPIED.contains(attribute.getName())) {
        copy.param(attribute.getName(), valueOf(attribute));
      }
    }
    HibernateValidatorConfiguration configuration = InnerValidators.configure();
    ConstraintMapping mapping = configuration.createConstraintMapping();
    mapping.type(Slots.class).field(slot).constraint(copy);
    return configuration
        .addMapping(mapping)
        .clockProvider(context.getClockProvider())
        .buildValidatorFactory()
        .getValidator();
  }

  private Object valueOf(Method attribute) {
    try {
      return attribute.invoke(constraint);
    } catch (ReflectiveOperationException failure) {
      throw new ValidationException("cannot read " + attribute, failure);
    }
  }
}
