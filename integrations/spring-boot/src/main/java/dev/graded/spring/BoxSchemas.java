package dev.graded.spring;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.graded.Box;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Gives a box the OpenAPI schema of its contents. The annotations on it stay, and so apply. */
final class BoxSchemas implements ModelConverter {
  private static final TypeFactory TYPES = TypeFactory.defaultInstance();

  /** A type variable that is bounded by itself has no end of generics. */
  private static final int MAX_DEPTH = 8;

  @Override
  public @Nullable Schema<?> resolve(
      AnnotatedType annotated, ModelConverterContext context, Iterator<ModelConverter> rest) {
    JavaType type = annotated.getType() == null ? null : TYPES.constructType(annotated.getType());
    if (type != null && namesABox(type, MAX_DEPTH)) {
      // From the start, since the converters before this one may know the contents.
      return context.resolve(withType(annotated, unboxed(type)));
    }
    return rest.hasNext() ? rest.next().resolve(annotated, context, rest) : null;
  }

  private static boolean namesABox(JavaType type, int depth) {
    return type.hasRawClass(Box.class)
        || (type.isArrayType() && namesABox(type.getContentType(), depth))
        || (depth > 0
            && type.getBindings().getTypeParameters().stream()
                .anyMatch(each -> namesABox(each, depth - 1)));
  }

  /** Also in its type arguments, from which the names of schemas are made. */
  private static JavaType unboxed(JavaType type) {
    if (!namesABox(type, MAX_DEPTH)) {
      return type;
    } else if (type.hasRawClass(Box.class)) {
      return unboxed(type.containedTypeOrUnknown(1));
    } else if (type.isArrayType()) {
      return TYPES.constructArrayType(unboxed(type.getContentType()));
    }
    return TYPES.constructParametricType(
        type.getRawClass(),
        type.getBindings().getTypeParameters().stream()
            .map(BoxSchemas::unboxed)
            .toArray(JavaType[]::new));
  }

  /** A copy, as the context has the original among its keys. Later releases add properties. */
  private static AnnotatedType withType(AnnotatedType original, JavaType type) {
    AnnotatedType copy = new AnnotatedType();
    ReflectionUtils.shallowCopyFieldState(original, copy);
    return copy.type(type);
  }
}
