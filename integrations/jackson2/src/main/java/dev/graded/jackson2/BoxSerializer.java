package dev.graded.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.graded.Box;
import dev.graded.grade.Grade;
import dev.graded.internal.Boundary;
import dev.graded.internal.Concealed;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes a box as its contents, or as the placeholder. */
final class BoxSerializer extends JsonSerializer<Box<?, ?>> implements ContextualSerializer {
  static final String CLEARANCE = "dev.graded.clearance";

  private final JavaType declared;
  private final boolean xml;
  private final @Nullable BeanProperty property;
  private final @Nullable TypeSerializer typeIds;

  /** What the property names for its contents, or null for that of their class. */
  private final @Nullable JsonSerializer<Object> chosen;

  private BoxSerializer(
      JavaType declared,
      boolean xml,
      @Nullable BeanProperty property,
      @Nullable TypeSerializer typeIds,
      @Nullable JsonSerializer<Object> chosen) {
    this.declared = declared;
    this.xml = xml;
    this.property = property;
    this.typeIds = typeIds;
    this.chosen = chosen;
  }

  @SuppressWarnings("unchecked") // It is only given values of that type.
  static JsonSerializer<Object> of(
      JavaType box, boolean xml, @Nullable JsonSerializer<Object> chosen) {
    JsonSerializer<?> serializer =
        new BoxSerializer(box.containedTypeOrUnknown(1), xml, null, null, chosen);
    return (JsonSerializer<Object>) serializer;
  }

  @Override
  public JsonSerializer<?> createContextual(SerializerProvider context, @Nullable BeanProperty at)
      throws JsonMappingException {
    return new BoxSerializer(declared, xml, at, context.findTypeSerializer(declared), chosen);
  }

  @Override
  public void serialize(Box<?, ?> box, JsonGenerator out, SerializerProvider context)
      throws IOException {
    if (Boundary.isOpen(box.remaining())) {
      write(Boundary.peek(box), out, context);
    } else if (context.getAttribute(CLEARANCE) instanceof Grade<?> clearance) {
      Object contents = box.reveal(clearance);
      try {
        write(contents, out, context);
      } catch (IOException | RuntimeException failure) {
        if (Failures.isOfTheStream(failure)) {
          throw failure;
        }
        String name = property == null ? null : property.getName();
        throw JsonMappingException.from(
            out, Concealed.unwritable(name, declared.toCanonical(), failure));
      }
    } else {
      out.writeString(Boundary.REDACTED);
    }
  }

  /** A box has no type id of its own. Its contents may have one. */
  @Override
  public void serializeWithType(
      Box<?, ?> box, JsonGenerator out, SerializerProvider context, TypeSerializer ofBox)
      throws IOException {
    serialize(box, out, context);
  }

  private void write(@Nullable Object contents, JsonGenerator out, SerializerProvider context)
      throws IOException {
    if (contents == null) {
      writeNull(out, context);
    } else if (xml
        && !(out instanceof TokenBuffer)
        && out.getOutputContext().inRoot()
        && XmlLists.isList(context.constructType(contents.getClass()))) {
      // A document has one root element, which XML adds only if it sees the list itself.
      out.writeStartObject();
      out.writeFieldName("item");
      write(contents, out, context);
      out.writeEndObject();
    } else if (typeIds != null) {
      serializerOf(contents, context).serializeWithType(contents, out, context, typeIds);
    } else if (chosen == null && declared.isJavaLangObject()) {
      context.defaultSerializeValue(contents, out);
    } else {
      serializerOf(contents, context).serialize(contents, out, context);
    }
  }

  private void writeNull(JsonGenerator out, SerializerProvider context) throws IOException {
    if (xml
        && property != null
        && property.getType().hasRawClass(Box.class)
        && XmlLists.isList(declared)) {
      // The list has begun, so a null would be read back as its item.
      out.writeStartArray();
      out.writeEndArray();
    } else {
      context.defaultSerializeValue(null, out);
    }
  }

  private JsonSerializer<Object> serializerOf(Object contents, SerializerProvider context)
      throws JsonMappingException {
    if (chosen != null && contents instanceof Box<?, ?>) {
      return of(declared, xml, chosen);
    }
    return chosen != null
        ? chosen
        : context.findPrimaryPropertySerializer(
            context.constructSpecializedType(declared, contents.getClass()), property);
  }

  static final class Finder extends Serializers.Base {
    private final boolean xml;

    Finder(boolean xml) {
      this.xml = xml;
    }

    @Override
    public @Nullable JsonSerializer<?> findSerializer(
        SerializationConfig config, JavaType type, BeanDescription bean) {
      JavaType box = type.findSuperType(Box.class);
      return box == null ? null : of(box, xml, null);
    }
  }

  /**
   * Jackson would write a key by its {@code toString}, which is the same for every box of a grade.
   */
  static final class KeyRefuser extends Serializers.Base {
    @Override
    public @Nullable JsonSerializer<?> findSerializer(
        SerializationConfig config, JavaType type, BeanDescription bean) {
      if (type.isTypeOrSubTypeOf(Box.class)) {
        throw new IllegalArgumentException("a box cannot be the key of a map in JSON");
      }
      return null;
    }
  }
}
