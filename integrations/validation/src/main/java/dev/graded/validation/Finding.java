package dev.graded.validation;

import jakarta.validation.constraints.Pattern;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.hibernate.validator.messageinterpolation.ExpressionLanguageFeatureLevel;
import org.jspecify.annotations.Nullable;

/** A constraint that the contents of a box break. */
record Finding(List<Step> path, ConstraintDescriptor<?> constraint, Remarks remarks) {
  /** The one parameter that a standard message needs: the escaped expression of a pattern. */
  static final String REGEXP = "regexp";

  /** What the constraint's validator added. With no template, the message is the annotation's. */
  record Remarks(
      @Nullable String template,
      ExpressionLanguageFeatureLevel language,
      Map<?, ?> parameters,
      Map<?, ?> variables,
      @Nullable Object payload) {}

  Finding under(List<Step> outer) {
    return new Finding(Stream.concat(outer.stream(), path.stream()).toList(), constraint, remarks);
  }

  /** Without the keys of maps and the remarks, which may be made from the contents. */
  Finding concealed() {
    Object regexp =
        constraint.getAnnotation() instanceof Pattern ? remarks.parameters.get(REGEXP) : null;
    return new Finding(
        path.stream()
            .map(step -> step instanceof Step.Place place ? place.withoutKey() : step)
            .toList(),
        constraint,
        new Remarks(
            null,
            remarks.language,
            regexp == null ? Map.of() : Map.of(REGEXP, regexp),
            Map.of(),
            null));
  }

  /** Says in a fresh context what the constraint's validator said. */
  void tell(Internal fresh) {
    var context = fresh.as(HibernateConstraintValidatorContext.class);
    // Adding them one by one would escape them again.
    fresh.set("messageParameters", remarks.parameters);
    remarks.variables.forEach((name, value) -> context.addExpressionVariable((String) name, value));
    context.withDynamicPayload(remarks.payload);
    if (remarks.template != null) {
      context.disableDefaultConstraintViolation();
      context
          .buildConstraintViolationWithTemplate(remarks.template)
          .enableExpressionLanguage(remarks.language)
          .addConstraintViolation();
    }
  }
}
