package dev.graded.spring;

import dev.graded.Box;
import dev.graded.internal.Boundary;
import dev.graded.internal.Concealed;
import java.beans.PropertyChangeEvent;
import org.springframework.beans.PropertyAccessException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.validation.BindingErrorProcessor;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;

/** Keeps the input for a box out of a form's field errors, which Spring logs with their values. */
@ControllerAdvice
final class FormGuard {
  @InitBinder
  void guard(WebDataBinder binder) {
    binder.setBindingErrorProcessor(new Errors(binder.getBindingErrorProcessor()));
  }

  private record Errors(BindingErrorProcessor plain) implements BindingErrorProcessor {
    @Override
    public void processMissingFieldError(String field, BindingResult result) {
      plain.processMissingFieldError(field, result);
    }

    @Override
    public void processPropertyAccessException(
        PropertyAccessException failure, BindingResult result) {
      String field = failure.getPropertyName();
      // A setter that throws has had its box, yet the exception holds the text that it came from.
      boolean secret =
          Concealed.chain(failure).stream().anyMatch(BoxConverter.Failure.class::isInstance)
              || (field != null && result.getFieldType(field) == Box.class);
      plain.processPropertyAccessException(
          secret
              ? new TypeMismatchException(
                  new PropertyChangeEvent(result, field, null, Boundary.REDACTED),
                  Box.class,
                  failure.getCause())
              : failure,
          result);
    }
  }
}
