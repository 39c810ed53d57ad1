package dev.graded.validation;

import jakarta.validation.MessageInterpolator;
import java.util.Locale;

/** Fills nothing in, since a message may ask for the value and a failure to do so is logged. */
final class Verbatim implements MessageInterpolator {
  @Override
  public String interpolate(String template, Context context) {
    return template;
  }

  @Override
  public String interpolate(String template, Context context, Locale locale) {
    return template;
  }
}
