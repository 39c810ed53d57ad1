package dev.graded.spring;

import dev.graded.Box;
import dev.graded.internal.Boundary;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.GenericConverter;

/** Turns a box into text as JSON writes it: its contents if it is free, or else the placeholder. */
final class BoxPrinter implements GenericConverter {
  private static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);

  private final ConversionService service;

  BoxPrinter(ConversionService service) {
    this.service = service;
  }

  static boolean isFree(Box<?, ?> box) {
    return Boundary.isOpen(box.remaining());
  }

  /** A converter of the user's from a box to a {@code String} is nearer, and so it wins. */
  @Override
  public Set<ConvertiblePair> getConvertibleTypes() {
    return Set.of(new ConvertiblePair(Box.class, CharSequence.class));
  }

  @Override
  public @Nullable Object convert(@Nullable Object source, TypeDescriptor from, TypeDescriptor to) {
    if (!(source instanceof Box<?, ?> box)) {
      return null;
    }
    if (!isFree(box)) {
      return service.convert(Boundary.REDACTED, TEXT, to);
    }
    Object contents = Boundary.peek(box);
    if (contents == null) {
      return null;
    }
    ResolvableType declared = new BoxType(from.getResolvableType()).contents();
    TypeDescriptor type =
        BoxType.describe(
            declared.toClass() == Object.class ? ResolvableType.forInstance(contents) : declared,
            from);
    return service.canConvert(type, to)
        ? service.convert(contents, type, to)
        : service.convert(contents.toString(), TEXT, to);
  }
}
