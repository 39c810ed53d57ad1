package dev.graded.spring;

import dev.graded.Box;
import dev.graded.internal.Boundary;
import java.util.Collection;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;

/** Converts to a box whatever its service, or the binder at work, converts to the contents. */
final class BoxConverter implements ConditionalGenericConverter {
  /** Spring passes this kind of exception on as it is, and wraps any other with the value. */
  static final class Failure extends ConversionFailedException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    /** Whether the input was for a box that hides its contents. */
    final boolean secret;

    private Failure(TypeDescriptor from, TypeDescriptor to, String reason, boolean secret) {
      super(from, to, Boundary.REDACTED, new IllegalArgumentException(reason));
      this.reason = reason;
      this.secret = secret;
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
    Binders binders = Binders.atWork();
    BoxType box =
        binders == null ? new BoxType(to.getResolvableType()) : binders.typeOf(source, to);
    try {
      return box.read(
          null,
          source,
          type -> {
            TypeDescriptor contents = BoxType.describe(type, to);
            Supplier<@Nullable Object> unedited = () -> service.convert(source, from, contents);
            return binders == null
                ? unedited.get()
                : binders.convert(source, contents, to, unedited);
          });
    } catch (IllegalArgumentException safe) {
      throw new Failure(from, to, String.valueOf(safe.getMessage()), !box.isFree());
    }
  }
}
