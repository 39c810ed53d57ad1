package dev.graded.validation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.graded.Box;
import dev.graded.internal.Boundary;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.UnexpectedTypeException;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.HibernateValidatorConfiguration;
import org.hibernate.validator.cfg.ConstraintMapping;
import org.hibernate.validator.cfg.GenericConstraintDef;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidator;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorInitializationContext;
import org.jspecify.annotations.Nullable;

/**
 * Judges a box by its contents. A second validator, given the same constraint, looks at them, and
 * its violation is thrown away: the one that the caller gets has the box as its invalid value.
 */
abstract class BoxValidator<C extends Annotation>
    implements HibernateConstraintValidator<C, Box<?, ?>> {
  /** The caller's validator has applied these, or will. */
  private static final Set<String> NOT_COPIED = Set.of("groups", "payload", "message");

  /** The releases that escape a message's parameters by themselves also let one choose how. */
  private static final boolean ESCAPES_PARAMETERS =
      Stream.of(HibernateConstraintValidatorContext.class.getMethods())
          .anyMatch(
              each ->
                  each.getName().equals("addMessageParameter") && each.getParameterCount() == 3);

  private final Map<String, Validator> bySlot = new ConcurrentHashMap<>();
  private @Nullable C constraint;
  private Duration tolerance = Duration.ZERO;

  static boolean refusesNull(Annotation constraint) {
    return constraint instanceof NotNull
        || constraint instanceof NotEmpty
        || constraint instanceof NotBlank;
  }

  /** Gives a pattern's message its expression, as the standard validator does. */
  static void addRegexp(Annotation constraint, ConstraintValidatorContext context) {
    if (constraint instanceof Pattern pattern) {
      String regexp = pattern.regexp();
      context
          .unwrap(HibernateConstraintValidatorContext.class)
          .addMessageParameter(
              Finding.REGEXP,
              ESCAPES_PARAMETERS ? regexp : regexp.replaceAll("[\\\\{}$]", "\\\\$0"));
    }
  }

  @Override
  public void initialize(
      ConstraintDescriptor<C> described, HibernateConstraintValidatorInitializationContext caller) {
    constraint = described.getAnnotation();
    tolerance = requireNonNullElse(caller.getTemporalValidationTolerance(), Duration.ZERO);
  }

  @Override
  public boolean isValid(@Nullable Box<?, ?> box, ConstraintValidatorContext context) {
    Class<? extends Annotation> kind = requireNonNull(constraint).annotationType();
    Object contents = box;
    while (contents instanceof Box<?, ?> inner) {
      contents = Boundary.peek(inner);
    }
    if (contents == null) {
      return !refusesNull(constraint);
    }
    addRegexp(constraint, context);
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
    HibernateValidatorConfiguration configuration =
        Validation.byProvider(HibernateValidator.class).configure();
    ConstraintMapping mapping = configuration.createConstraintMapping();
    mapping.type(Slots.class).field(slot).constraint(copy);
    return configuration
        .addMapping(mapping)
        .messageInterpolator(new Verbatim())
        .clockProvider(context.getClockProvider())
        .temporalValidationTolerance(tolerance)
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
