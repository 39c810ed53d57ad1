package dev.graded.jackson2;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.UnresolvedForwardReference;
import com.fasterxml.jackson.databind.deser.impl.TypeWrappedDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.graded.Box;
import dev.graded.grade.Grade;
import dev.graded.internal.Boundary;
import dev.graded.internal.Concealed;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a box from what its contents are written as, at the grade that its type names. */
final class BoxDeserializer extends JsonDeserializer<Box<?, ?>> implements ContextualDeserializer {
  private final JavaType type;
  private final boolean xml;
  private final @Nullable String name;
  private final @Nullable JsonDeserializer<Object> contents;

  private BoxDeserializer(
      JavaType type,
      boolean xml,
      @Nullable String name,
      @Nullable JsonDeserializer<Object> contents) {
    this.type = type;
    this.xml = xml;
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
        xml,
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
      Object value = read(in, context);
      Failures.checkIdsAtTheEnd(in, context);
      return value == null ? null : Box.of(grade, value);
    } catch (IOException | RuntimeException failure) {
      if (Boundary.isOpen(grade) || Failures.isOfTheStream(failure)) {
        throw failure;
      }
      throw Failures.concealed(in, failure, name, type.containedTypeOrUnknown(1));
    }
  }

  private @Nullable Object read(JsonParser in, DeserializationContext context) throws IOException {
    if (PlaceholderWatch.isAtPlaceholder(in)) {
      throw placeholder(in);
    }
    PlaceholderWatch watch = watch(in);
    try {
      Object value = requireNonNull(contents).deserialize(watch == null ? in : watch, context);
      if (watch == null || !watch.hasSeenPlaceholder()) {
        return value;
      }
    } catch (UnresolvedForwardReference later) {
      throw MismatchedInputException.from(in, type, Concealed.forwardReference(name));
    } catch (JsonProcessingException failure) {
      if (watch == null || !watch.hasSeenPlaceholder()) {
        throw failure;
      }
    }
    throw placeholder(in);
  }

  /** Null if it is not needed, since a custom deserializer may want XML's own parser. */
  private @Nullable PlaceholderWatch watch(JsonParser in) {
    if (!xml) {
      return null;
    }
    JavaType held = type.containedTypeOrUnknown(1);
    boolean list = XmlLists.isList(held);
    return list || name == null || held.hasRawClass(String.class)
        ? new PlaceholderWatch(in, list)
        : null;
  }

  private MismatchedInputException placeholder(JsonParser in) {
    return MismatchedInputException.from(in, type, Concealed.placeholder(name));
  }

  @Override
  public @Nullable Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer ofBox) throws IOException {
    return deserialize(in, context);
  }

  static final class Finder extends Deserializers.Base {
    private final boolean xml;

    Finder(boolean xml) {
      this.xml = xml;
    }

    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription bean) {
      return type.hasRawClass(Box.class) ? new BoxDeserializer(type, xml, null, null) : null;
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
      return type == Box.class;
    }
  }
}
