package dev.graded.spring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.graded.Box;
import java.beans.PropertyDescriptor;
import java.beans.PropertyEditor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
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

  /** The fields of the form that are boxes, by their values. */
  private final Map<List<?>, Map<String, BoxType>> fields = new HashMap<>();

  private @Nullable WebDataBinder latest;

  Binders(WebDataBinderFactory plain) {
    this.plain = plain;
  }

  /** Says that the argument is a form, to which these fields are bound. */
  void expect(Map<String, String[]> sent, ResolvableType form) {
    sent.forEach(
        (name, values) -> {
          FormPath path = FormPath.of(form, name);
          if (path != null && path.rest().isEmpty()) {
            fields
                .computeIfAbsent(Arrays.asList(values), key -> new LinkedHashMap<>())
                .put(name, path.box());
          }
        });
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

  /** The type of a box. For an item with an index, a constructor's binder gives only the class. */
  BoxType typeOf(Object source, TypeDescriptor box) {
    BoxType declared = new BoxType(box.getResolvableType());
    if (declared.type().getGeneric(0).resolve() != null) {
      return declared;
    }
    List<BoxType> types =
        fieldsWith(source).entrySet().stream()
            .filter(field -> field.getKey().endsWith("]"))
            .map(Map.Entry::getValue)
            .toList();
    // If one value is sent for boxes of different types, none of them can be chosen.
    return types.stream().map(BoxType::toString).distinct().count() == 1 ? types.get(0) : declared;
  }

  /** Converts as the binder would if {@code contents} stood in the place of {@code box}. */
  @Nullable Object convert(
      Object source,
      TypeDescriptor contents,
      TypeDescriptor box,
      Supplier<@Nullable Object> unedited) {
    WebDataBinder binder = requireNonNull(latest);
    String member = memberOf(box);
    // Spring has no editor read the items of a list or an optional, unless each has an index.
    Optional<String> field =
        fieldsWith(source).keySet().stream()
            .filter(
                name -> member == null ? name.endsWith("]") : ("." + name).endsWith("." + member))
            .findFirst();
    if (member == null && field.isEmpty()) {
      return unedited.get();
    }
    // A bean's editors go by the path, and the others by the name of the parameter.
    String path = binder.getTarget() == null ? member : field.orElse(member);
    PropertyEditor editor = binder.findCustomEditor(contents.getType(), path);
    if (editor == null) {
      return binder.convertIfNecessary(source, contents.getType(), contents);
    }
    SimpleTypeConverter converter = new SimpleTypeConverter();
    converter.setConversionService(binder.getConversionService());
    converter.registerCustomEditor(contents.getType(), editor);
    return converter.convertIfNecessary(source, contents.getType(), contents);
  }

  /** A converter is not told the name of its field, so that is found by the value. */
  private Map<String, BoxType> fieldsWith(Object source) {
    return fields.getOrDefault(
        source instanceof Object[] values ? Arrays.asList(values) : List.of(source), Map.of());
  }

  /** The name of the parameter or the property that is declared as this box. */
  static @Nullable String memberOf(TypeDescriptor box) {
    if (box.getSource() instanceof Field field) {
      return field.getType() == Box.class ? field.getName() : null;
    }
    if (!(box.getSource() instanceof MethodParameter parameter)
        || parameter.getParameterType() != Box.class) {
      return null;
    }
    PropertyDescriptor property =
        parameter.getExecutable() instanceof Method method
            ? BeanUtils.findPropertyForMethod(method)
            : null;
    if (property != null) {
      return property.getName();
    }
    // Without -parameters there is no name, and then no editor has one that fits.
    return requireNonNullElse(parameter.getParameterName(), "");
  }
}
