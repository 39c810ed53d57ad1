package dev.graded.spring;

import static java.util.Objects.requireNonNull;

import dev.graded.Box;
import dev.graded.internal.Boundary;
import dev.graded.internal.Concealed;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Has Spring resolve a controller's argument that holds a box, and takes the input out of its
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

  private final List<HandlerMethodArgumentResolver> plain;
  private final Map<MethodParameter, HandlerMethodArgumentResolver> chosen =
      new ConcurrentHashMap<>();

  private ArgumentGuard(List<HandlerMethodArgumentResolver> plain) {
    this.plain = List.copyOf(plain);
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    return BoxType.isHeldBy(ResolvableType.forMethodParameter(parameter))
        && resolverOf(parameter) != null;
  }

  private @Nullable HandlerMethodArgumentResolver resolverOf(MethodParameter parameter) {
    return chosen.computeIfAbsent(
        parameter,
        key -> plain.stream().filter(each -> each.supportsParameter(key)).findFirst().orElse(null));
  }

  @Override
  public @Nullable Object resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer model,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory factory)
      throws Exception {
    HandlerMethodArgumentResolver resolver = requireNonNull(resolverOf(parameter));
    if (factory == null) {
      return resolver.resolveArgument(parameter, model, request, null);
    }
    ResolvableType type = ResolvableType.forMethodParameter(parameter);
    boolean isForm =
        resolver instanceof ModelAttributeMethodProcessor && type.toClass() != Box.class;
    NativeWebRequest input = isForm ? FormRequest.of(request, type) : request;
    Binders binders = new Binders(factory);
    if (isForm) {
      binders.expect(input.getParameterMap(), type);
    }
    try {
      return binders.during(() -> resolver.resolveArgument(parameter, model, input, binders));
    } catch (MethodArgumentTypeMismatchException failure) {
      throw FormGuard.isAboutASecret(failure) || !isFree(type) ? redacted(failure) : failure;
    } catch (HttpMessageNotReadableException failure) {
      throw concealed(failure);
    }
  }

  private static boolean isFree(ResolvableType type) {
    FormPath path = FormPath.of(type, "[0]");
    return path != null && path.box().isFree();
  }

  private static Exception redacted(MethodArgumentTypeMismatchException failure) {
    return new MethodArgumentTypeMismatchException(
        Boundary.REDACTED,
        failure.getRequiredType(),
        failure.getName(),
        failure.getParameter(),
        failure.getCause());
  }

  /** The first token of a body, and any after its end, are read with no deserializer at work. */
  private static Exception concealed(HttpMessageNotReadableException failure) {
    return Concealed.syntaxErrorIn(failure)
        .filter(cause -> !Concealed.is(cause))
        .map(
            cause ->
                new HttpMessageNotReadableException(
                    Concealed.malformed(cause), failure.getHttpInputMessage()))
        .orElse(failure);
  }
}
