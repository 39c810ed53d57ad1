package dev.graded.validation;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder.NodeBuilderCustomizableContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.hibernate.validator.constraintvalidation.HibernateConstraintViolationBuilder;

/** Turns each of the {@link Findings} into a violation, which the caller's validator words. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = ValidContents.Reporter.class)
@interface ValidContents {
  String message() default "";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  final class Reporter implements ConstraintValidator<ValidContents, Findings> {
    @Override
    public boolean isValid(Findings findings, ConstraintValidatorContext plain) {
      var context = plain.unwrap(HibernateConstraintValidatorContext.class);
      context.disableDefaultConstraintViolation();
      for (Findings.Finding finding : findings.all) {
        finding
            .constraint()
            .getAttributes()
            .forEach(
                (name, value) ->
                    context.addMessageParameter(name, value).addExpressionVariable(name, value));
        context.withDynamicPayload(finding);
        // The declared template, since a validator may have built the violation's from the value.
        HibernateConstraintViolationBuilder violation =
            context.buildConstraintViolationWithTemplate(finding.constraint().getMessageTemplate());
        add(violation.enableExpressionLanguage(), finding.path());
      }
      return findings.all.isEmpty();
    }

    private static void add(ConstraintViolationBuilder violation, List<String> path) {
      if (path.isEmpty()) {
        violation.addConstraintViolation();
        return;
      }
      NodeBuilderCustomizableContext node = violation.addPropertyNode(path.get(0));
      for (String name : path.subList(1, path.size())) {
        node = node.addPropertyNode(name);
      }
      node.addConstraintViolation();
    }
  }
}
