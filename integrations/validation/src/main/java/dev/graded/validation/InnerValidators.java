package dev.graded.validation;

import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import java.util.Locale;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.HibernateValidatorConfiguration;

/** Sets up the validators that see a box's contents, and whose violations never get out. */
final class InnerValidators {
  private InnerValidators() {}

  static HibernateValidatorConfiguration configure() {
    return Validation.byProvider(HibernateValidator.class)
        .configure()
        .messageInterpolator(new Verbatim());
  }

  /** Fills nothing in, since a message may ask for the value and a failure to do so is logged. */
  private static final class Verbatim implements MessageInterpolator {
    @Override
    public String interpolate(String template, Context context) {
      return template;
    }

    @Override
    public String interpolate(String template, Context context, Locale locale) {
      return template;
    }
  }
}
