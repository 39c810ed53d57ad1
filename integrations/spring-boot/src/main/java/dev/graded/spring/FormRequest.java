package dev.graded.spring;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.ServletRequestBindingException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.ServletWebRequest;

/**
 * A form in which each box has its value under its own name. Spring has other ways to give a value,
 * but goes by the type of the field, and would pass over them in silence for a box.
 */
final class FormRequest extends HttpServletRequestWrapper {
  private final Map<String, String[]> fields;

  private FormRequest(HttpServletRequest request, Map<String, String[]> fields) {
    super(request);
    this.fields = Collections.unmodifiableMap(fields);
  }

  /** The request as it is to be bound to {@code form}. */
  static NativeWebRequest of(NativeWebRequest request, ResolvableType form)
      throws ServletRequestBindingException {
    Map<String, String[]> sent = request.getParameterMap();
    Map<String, String[]> fields = new LinkedHashMap<>(sent);
    for (Map.Entry<String, String[]> field : sent.entrySet()) {
      String name = field.getKey();
      boolean marker = name.startsWith(WebDataBinder.DEFAULT_FIELD_MARKER_PREFIX);
      FormPath path = FormPath.of(form, name);
      if (path != null && path.rest().equals("[]")) {
        fields.putIfAbsent(name.substring(0, name.length() - 2), fields.remove(name));
      } else if (path != null && !path.rest().isEmpty() && path.unboxed().resolve() != null) {
        throw new ServletRequestBindingException(
            "cannot bind a field inside the box '"
                + name.substring(0, name.length() - path.rest().length())
                + "', which takes its contents whole. Send them under its own name,"
                + " or box their parts instead.");
      } else if (marker) {
        String unchecked = name.substring(1);
        String empty = emptyValue(FormPath.of(form, unchecked));
        if (empty != null
            && !sent.containsKey(WebDataBinder.DEFAULT_FIELD_DEFAULT_PREFIX + unchecked)
            && !sent.containsKey(unchecked + "[]")) {
          fields.putIfAbsent(unchecked, new String[] {empty});
        }
      }
    }
    return fields.keySet().equals(sent.keySet())
        ? request
        : new ServletWebRequest(
            new FormRequest(
                requireNonNull(request.getNativeRequest(HttpServletRequest.class)), fields),
            request.getNativeResponse(HttpServletResponse.class));
  }

  /** The text of what a box gets when none of its check boxes is ticked, unless that is no box. */
  private static @Nullable String emptyValue(@Nullable FormPath path) {
    Class<?> contents =
        path == null || path.optional() || !path.rest().isEmpty()
            ? Object.class
            : path.box().contents().toClass();
    if (contents == Boolean.class) {
      return "false";
    }
    boolean many = contents.isArray() || Collection.class.isAssignableFrom(contents);
    return many ? "" : null;
  }

  @Override
  public @Nullable String getParameter(String name) {
    String[] values = fields.get(name);
    return values == null || values.length == 0 ? null : values[0];
  }

  @Override
  public String @Nullable [] getParameterValues(String name) {
    return fields.get(name);
  }

  @Override
  public Enumeration<String> getParameterNames() {
    return Collections.enumeration(fields.keySet());
  }

  @Override
  public Map<String, String[]> getParameterMap() {
    return fields;
  }
}
