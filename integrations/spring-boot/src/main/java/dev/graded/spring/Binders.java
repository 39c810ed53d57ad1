package dev.graded.spring;

import static java.util.Objects.requireNonNull;

import dev.graded.Box;
import java.beans.PropertyDescriptor;
import java.beans.PropertyEditor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.SimpleTypeConverter;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;

/**
 * Makes the binders for one argument, and lets a {@link BoxConverter} reach the latest. A binder
 * looks for the editors of a box, and a converter is not told of those for its contents.
 */
final class Binders implements WebDataBinderFactory {
  private static final ThreadLocal<@Nullable Binders> AT_WORK = new ThreadLocal<>();

  private final WebDataBinderFactory plain;
  private final NativeWebRequest input;
  private @Nullable WebDataBinder latest;

  Binders(WebDataBinderFactory plain, NativeWebRequest input) {
    this.plain = plain;
    this.input = input;
  }

  /** The binders of the argument that this thread is binding, once it has one. */
  static @Nullable Binders atWork() {
    Binders binders = AT_WORK.get();
    return binders == null || binders.latest == null ? null : binders;
  }

  @Nullable Object during(Callable<@Nullable Object> binding) throws Exception {
    AT_WORK.set(this);
    try {
      return binding.call();
    } finally {
      AT_WORK.remove();
    }
  }

  @Override
  public WebDataBinder createBinder(NativeWebRequest request, @Nullable Object target, String name)
      throws Exception {
    return keep(plain.createBinder(request, target, name));
  }

  @Override
  public WebDataBinder createBinder(
      NativeWebRequest request, @Nullable Object target, String name, ResolvableType type)
      throws Exception {
    WebDataBinder binder = plain.createBinder(request, target, name, type);
    UnboxedCodes.install(binder, type);
    return keep(binder);
  }

  private WebDataBinder keep(WebDataBinder binder) {
    // An @InitBinder method may have replaced the guard that it had.
    FormGuard.guard(binder);
    latest = binder;
    return binder;
  }

  /** Spring has no editor read the items of a list or an optional, unless each has an index. */
  boolean edits(TypeDescriptor box) {
    if ((box.getSource() instanceof MethodParameter parameter
            && parameter.getParameterType() == Box.class)
        || (box.getSource() instanceof Field declared && declared.getType() == Box.class)) {
      return true;
    }
    String field = fieldOf(box, requireNonNull(latest).getTarget());
    return field != null
        && input.getParameterMap().keySet().stream().anyMatch(name -> name.startsWith(field + "["));
  }

  /** Converts as the binder would if {@code contents} stood in the place of {@code box}. */
  @Nullable Object convert(Object source, TypeDescriptor contents, TypeDescriptor box) {
    WebDataBinder binder = requireNonNull(latest);
    String field = fieldOf(box, binder.getTarget());
    PropertyEditor editor =
        field == null ? null : binder.findCustomEditor(contents.getType(), field);
    if (editor == null) {
      return binder.convertIfNecessary(source, contents.getType(), contents);
    }
    SimpleTypeConverter converter = new SimpleTypeConverter();
    converter.setConversionService(binder.getConversionService());
    converter.registerCustomEditor(contents.getType(), editor);
    return converter.convertIfNecessary(source, contents.getType(), contents);
  }

  /** The name of the box, if it is a property of the target itself. */
  static @Nullable String fieldOf(TypeDescriptor box, @Nullable Object target) {
    if (box.getSource() instanceof Field field && field.getDeclaringClass().isInstance(target)) {
      return field.getName();
    }
    if (box.getSource() instanceof MethodParameter parameter
        && parameter.getExecutable() instanceof Method method
        && method.getDeclaringClass().isInstance(target)) {
      PropertyDescriptor property = BeanUtils.findPropertyForMethod(method);
      return property == null ? null : property.getName();
    }
    return null;
  }
}
