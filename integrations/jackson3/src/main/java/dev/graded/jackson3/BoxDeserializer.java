package dev.graded.jackson3;

import static java.util.Objects.requireNonNull;

import dev.graded.Box;
import dev.graded.grade.Grade;
import dev.graded.internal.Boundary;
import dev.graded.internal.Concealed;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.UnresolvedForwardReference;
import tools.jackson.databind.deser.impl.TypeWrappedDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Reads a box from what its contents are written as, at the grade that its type names. */
final class BoxDeserializer extends ValueDeserializer<Box<?, ?>> {
  private final JavaType type;
  private final boolean xml;
  private final @Nullable String name;
  private final @Nullable ValueDeserializer<Object> contents;

  private BoxDeserializer(
      JavaType type,
      boolean xml,
      @Nullable String name,
      @Nullable ValueDeserializer<Object> contents) {
    this.type = type;
    this.xml = xml;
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
        xml,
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
      Object value = read(in, context);
      Failures.checkIdsAtTheEnd(in, context);
      return value == null ? null : Box.of(grade, value);
    } catch (RuntimeException failure) {
      if (Boundary.isOpen(grade) || Failures.isOfTheStream(failure)) {
        throw failure;
      }
      throw Failures.concealed(in, failure, name, type.containedTypeOrUnknown(1));
    }
  }

  private @Nullable Object read(JsonParser in, DeserializationContext context) {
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
    } catch (JacksonException failure) {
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
      JsonParser in, DeserializationContext context, TypeDeserializer ofBox) {
    return deserialize(in, context);
  }

  static final class Finder extends Deserializers.Base {
    private final boolean xml;

    Finder(boolean xml) {
      this.xml = xml;
    }

    @Override
    public @Nullable ValueDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
      return type.hasRawClass(Box.class) ? new BoxDeserializer(type, xml, null, null) : null;
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
      return type == Box.class;
    }
  }
}
