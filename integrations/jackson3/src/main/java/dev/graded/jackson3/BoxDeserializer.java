package dev.graded.jackson3;

import static java.util.Objects.requireNonNull;

import dev.graded.Box;
import dev.graded.grade.Grade;
import dev.graded.internal.Boundary;
import dev.graded.internal.Concealed;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.impl.TypeWrappedDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Reads a box from the JSON of its contents, at the grade that its type names. */
final class BoxDeserializer extends ValueDeserializer<Box<?, ?>> {
  private final JavaType type;
  private final @Nullable String name;
  private final @Nullable ValueDeserializer<Object> contents;

  private BoxDeserializer(
      JavaType type, @Nullable String name, @Nullable ValueDeserializer<Object> contents) {
    this.type = type;
    this.name = name;
    this.contents = contents;
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty at) {
    JavaType held = type.containedTypeOrUnknown(1);
    ValueDeserializer<Object> plain = context.findContextualValueDeserializer(held, at);
    TypeDeserializer typeIds = context.findTypeDeserializer(held);
    return new BoxDeserializer(
        type,
        at == null ? null : at.getName(),
        typeIds == null ? plain : new TypeWrappedDeserializer(typeIds.forProperty(at), plain));
  }

  @Override
  public @Nullable Box<?, ?> deserialize(JsonParser in, DeserializationContext context) {
    Grade<?> grade;
    try {
      grade = Boundary.gradeOf(type.containedTypeOrUnknown(0).getRawClass());
    } catch (IllegalArgumentException noGrade) {
      return context.reportBadDefinition(type, noGrade.getMessage());
    }
    try {
      if (in.hasToken(JsonToken.VALUE_STRING) && in.getString().equals(Boundary.REDACTED)) {
        throw MismatchedInputException.from(in, type, Concealed.placeholder(name));
      }
      Object value = requireNonNull(contents).deserialize(in, context);
      return value == null ? null : Box.of(grade, value);
    } catch (RuntimeException failure) {
      if (Boundary.isOpen(grade) || failure instanceof JacksonIOException) {
        throw failure;
      }
      throw Failures.concealed(in, failure, name, type.containedTypeOrUnknown(1));
    }
  }

  @Override
  public @Nullable Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer ofBox) {
    return deserialize(in, context);
  }

  static final class Finder extends Deserializers.Base {
    @Override
    public @Nullable ValueDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
      return type.hasRawClass(Box.class) ? new BoxDeserializer(type, null, null) : null;
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
      return type == Box.class;
    }
  }
}
