package dev.graded.spring;

import dev.graded.Box;
import dev.graded.internal.Boundary;
import dev.graded.internal.Concealed;
import java.beans.PropertyChangeEvent;
import org.springframework.beans.MethodInvocationException;
import org.springframework.beans.PropertyAccessException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.ResolvableType;
import org.springframework.validation.BindingErrorProcessor;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;

/**
 * Keeps the input for a box out of a form's field errors, which Spring logs with their values. It
 * is on every binder, since the class of a form may have boxes that its declared type has not.
 */
@ControllerAdvice
final class FormGuard {
  @InitBinder
  static void guard(WebDataBinder binder) {
    if (!(binder.getBindingErrorProcessor() instanceof Errors)) {
      binder.setBindingErrorProcessor(new Errors(binder.getBindingErrorProcessor()));
    }
  }

  /** Whether input for a box that hides its contents could not be converted. */
  static boolean isAboutASecret(Throwable failure) {
    return Concealed.chain(failure).stream()
        .anyMatch(each -> each instanceof BoxConverter.Failure ours && ours.secret);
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
      if (field == null || !(isAboutASecret(failure) || leadsToASecret(field, result))) {
        plain.processPropertyAccessException(failure, result);
        return;
      }
      var change = new PropertyChangeEvent(result, field, null, Boundary.REDACTED);
      plain.processPropertyAccessException(
          failure instanceof MethodInvocationException
              ? new MethodInvocationException(change, failure.getCause())
              : new TypeMismatchException(change, Box.class, failure.getCause()),
          result);
    }

    /** A setter that throws has had its boxes, yet the exception holds the text they came from. */
    private static boolean leadsToASecret(String field, BindingResult result) {
      Object form = result.getTarget();
      if (form == null || !BoxType.isHeldBy(ResolvableType.forClass(form.getClass()))) {
        return false;
      }
      ResolvableType root = ResolvableType.forClass(form.getClass());
      FormPath path = FormPath.of(root, field + "[0]");
      return path != null && !path.box().isFree();
    }
  }
}
