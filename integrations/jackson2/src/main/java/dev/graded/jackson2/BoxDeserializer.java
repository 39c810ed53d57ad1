package dev.graded.jackson2;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.impl.TypeWrappedDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.graded.Box;
import dev.graded.grade.Grade;
import dev.graded.internal.Boundary;
import dev.graded.internal.Concealed;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a box from the JSON of its contents, at the grade that its type names. */
final class BoxDeserializer extends JsonDeserializer<Box<?, ?>> implements ContextualDeserializer {
  private final JavaType type;
  private final @Nullable String name;
  private final @Nullable JsonDeserializer<Object> contents;

  private BoxDeserializer(
      JavaType type, @Nullable String name, @Nullable JsonDeserializer<Object> contents) {
    this.type = type;
    this.name = name;
    this.contents = contents;
  }

  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty at) throws JsonMappingException {
    JavaType held = type.containedTypeOrUnknown(1);
    JsonDeserializer<Object> plain = context.findContextualValueDeserializer(held, at);
    TypeDeserializer typeIds = context.getConfig().findTypeDeserializer(held);
    return new BoxDeserializer(
        type,
        at == null ? null : at.getName(),
        typeIds == null ? plain : new TypeWrappedDeserializer(typeIds.forProperty(at), plain));
  }

  @Override
  public @Nullable Box<?, ?> deserialize(JsonParser in, DeserializationContext context)
      throws IOException {
    Grade<?> grade;
    try {
      grade = Boundary.gradeOf(type.containedTypeOrUnknown(0).getRawClass());
    } catch (IllegalArgumentException noGrade) {
      return context.reportBadDefinition(type, noGrade.getMessage());
    }
    try {
      if (in.hasToken(JsonToken.VALUE_STRING) && in.getText().equals(Boundary.REDACTED)) {
        throw MismatchedInputException.from(in, type, Concealed.placeholder(name));
      }
      Object value = requireNonNull(contents).deserialize(in, context);
      return value == null ? null : Box.of(grade, value);
    } catch (JsonProcessingException | RuntimeException failure) {
      if (Boundary.isOpen(grade)) {
        throw failure;
      }
      throw Failures.concealed(in, failure, name, type.containedTypeOrUnknown(1));
    }
  }

  @Override
  public @Nullable Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer ofBox) throws IOException {
    return deserialize(in, context);
  }

  static final class Finder extends Deserializers.Base {
    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription bean) {
      return type.hasRawClass(Box.class) ? new BoxDeserializer(type, null, null) : null;
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
      return type == Box.class;
    }
  }
}
