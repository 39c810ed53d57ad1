package dev.graded.spring;

import static java.util.Objects.requireNonNull;

import dev.graded.Box;
import dev.graded.internal.Boundary;
import dev.graded.internal.Concealed;
import jakarta.validation.Valid;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Resolves a controller's argument that holds a box as Spring would, and takes the input out of its
 * exceptions before a logger or an exception handler sees them.
 */
final class ArgumentGuard implements HandlerMethodArgumentResolver {
  /** Puts a guard before an adapter's resolvers. A configurer could only add one behind them. */
  static final class Installer implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
      if (bean instanceof RequestMappingHandlerAdapter adapter) {
        List<HandlerMethodArgumentResolver> plain = requireNonNull(adapter.getArgumentResolvers());
        adapter.setArgumentResolvers(
            Stream.concat(Stream.of(new ArgumentGuard(plain)), plain.stream()).toList());
      }
      return bean;
    }
  }

  /**
   * Spring gives an argument to the validator as a bean, and as a bean a box has no constraints.
   */
  record Argument<A>(Box<?, @Valid A> contents) {}

  /** The syntax errors of Jackson 2 and 3, by name since either may be absent. */
  private static final List<String> SYNTAX_ERRORS =
      List.of(
          "com.fasterxml.jackson.core.JsonParseException",
          "tools.jackson.core.exc.StreamReadException");

  private final HandlerMethodArgumentResolverComposite plain;

  private ArgumentGuard(List<HandlerMethodArgumentResolver> plain) {
    this.plain = new HandlerMethodArgumentResolverComposite().addResolvers(plain);
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    return BoxType.isHeldBy(ResolvableType.forMethodParameter(parameter))
        && plain.supportsParameter(parameter);
  }

  @Override
  public @Nullable Object resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer model,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders)
      throws Exception {
    try {
      Object argument = plain.resolveArgument(parameter, model, request, binders);
      if (argument instanceof Box<?, ?> box && binders != null) {
        validate(box, parameter, request, binders);
      }
      return argument;
    } catch (MethodArgumentTypeMismatchException failure) {
      throw new MethodArgumentTypeMismatchException(
          Boundary.REDACTED,
          failure.getRequiredType(),
          failure.getName(),
          parameter,
          failure.getCause());
    } catch (HttpMessageNotReadableException failure) {
      // The first token of a body, and any after its end, are read with no deserializer at work.
      Throwable cause = failure.getCause();
      if (cause != null
          && SYNTAX_ERRORS.contains(cause.getClass().getName())
          && !Concealed.is(cause)) {
        throw new HttpMessageNotReadableException(
            Concealed.malformed(cause), failure.getHttpInputMessage());
      }
      throw failure;
    }
  }

  private static void validate(
      Box<?, ?> box,
      MethodParameter parameter,
      NativeWebRequest request,
      WebDataBinderFactory binders)
      throws Exception {
    for (Annotation annotation : parameter.getParameterAnnotations()) {
      Object[] groups = ValidationAnnotationUtils.determineValidationHints(annotation);
      if (groups != null) {
        WebDataBinder binder = binders.createBinder(request, new Argument<>(box), "box");
        binder.validate(groups);
        if (binder.getBindingResult().hasErrors()) {
          throw new MethodArgumentNotValidException(parameter, binder.getBindingResult());
        }
        return;
      }
    }
  }
}
