package dev.graded.spring;

import dev.graded.Box;
import dev.graded.internal.Boundary;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;

/** Converts to a box whatever its service converts to the contents. */
final class BoxConverter implements ConditionalGenericConverter {
  /** Spring passes this kind of exception on as it is, and wraps any other with the value. */
  static final class Failure extends ConversionFailedException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    private Failure(TypeDescriptor from, TypeDescriptor to, String reason) {
      super(from, to, Boundary.REDACTED, new IllegalArgumentException(reason));
      this.reason = reason;
    }

    @Override
    public String getMessage() {
      return reason;
    }
  }

  private final ConversionService service;

  BoxConverter(ConversionService service) {
    this.service = service;
  }

  /** Left to Spring, an array or a collection would be cut down to its first item. */
  @Override
  public Set<ConvertiblePair> getConvertibleTypes() {
    return Stream.<Class<?>>of(Object.class, Object[].class, Collection.class)
        .map(source -> new ConvertiblePair(source, Box.class))
        .collect(Collectors.toSet());
  }

  @Override
  public boolean matches(TypeDescriptor from, TypeDescriptor to) {
    return !Box.class.isAssignableFrom(from.getType());
  }

  @Override
  public @Nullable Object convert(@Nullable Object source, TypeDescriptor from, TypeDescriptor to) {
    if (source == null) {
      return null;
    }
    try {
      return new BoxType(to.getResolvableType())
          .read(null, source, contents -> service.convert(source, from, describe(contents, to)));
    } catch (IllegalArgumentException safe) {
      throw new Failure(from, to, String.valueOf(safe.getMessage()));
    }
  }

  /** Annotations on the box, such as a date's format, speak of its contents. */
  private static TypeDescriptor describe(ResolvableType contents, TypeDescriptor box) {
    return new TypeDescriptor(contents, null, box.getAnnotations());
  }
}
