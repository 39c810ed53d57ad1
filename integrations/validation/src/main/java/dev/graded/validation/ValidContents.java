package dev.graded.validation;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder;
import jakarta.validation.Payload;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.Duration;
import java.util.List;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidator;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorInitializationContext;

/** Repeats what the {@link SecondValidator} finds in a box, with none of its values. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = ValidContents.Reporter.class)
@interface ValidContents {
  String message() default "";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  final class Reporter implements HibernateConstraintValidator<ValidContents, StandIn> {
    private Duration tolerance = Duration.ZERO;

    @Override
    public void initialize(
        ConstraintDescriptor<ValidContents> described,
        HibernateConstraintValidatorInitializationContext caller) {
      tolerance = requireNonNullElse(caller.getTemporalValidationTolerance(), Duration.ZERO);
    }

    @Override
    public boolean isValid(StandIn standIn, ConstraintValidatorContext plain) {
      var context = plain.unwrap(HibernateConstraintValidatorContext.class);
      var violations =
          SecondValidator.configure()
              .clockProvider(context.getClockProvider())
              .temporalValidationTolerance(tolerance)
              .constraintValidatorPayload(context.getConstraintValidatorPayload(Object.class))
              .getValidator()
              .validate(standIn.box);
      context.disableDefaultConstraintViolation();
      for (var violation : violations) {
        ConstraintDescriptor<?> broken = violation.getConstraintDescriptor();
        broken
            .getAttributes()
            .forEach(
                (name, value) ->
                    context.addMessageParameter(name, value).addExpressionVariable(name, value));
        BoxValidator.addRegexp(broken.getAnnotation(), context);
        // The declared template, since a validator may have built the violation's from the value.
        add(
            context
                .buildConstraintViolationWithTemplate(broken.getMessageTemplate())
                .enableExpressionLanguage(),
            SecondValidator.namesIn(violation.getPropertyPath()));
      }
      standIn.judged(violations.isEmpty());
      return violations.isEmpty();
    }

    private static void add(ConstraintViolationBuilder violation, List<String> path) {
      if (path.isEmpty()) {
        violation.addConstraintViolation();
        return;
      }
      var node = violation.addPropertyNode(path.get(0));
      for (String name : path.subList(1, path.size())) {
        node = node.addPropertyNode(name);
      }
      node.addConstraintViolation();
    }
  }
}
