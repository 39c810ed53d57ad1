package dev.graded.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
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
  private final @Nullable BeanProperty property;
  private final @Nullable TypeSerializer typeIds;

  private BoxSerializer(
      JavaType declared, @Nullable BeanProperty property, @Nullable TypeSerializer typeIds) {
    this.declared = declared;
    this.property = property;
    this.typeIds = typeIds;
  }

  @Override
  public JsonSerializer<?> createContextual(SerializerProvider context, @Nullable BeanProperty at)
      throws JsonMappingException {
    return new BoxSerializer(declared, at, context.findTypeSerializer(declared));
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
      } catch (JsonProcessingException | RuntimeException failure) {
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
    if (contents == null || (typeIds == null && declared.isJavaLangObject())) {
      context.defaultSerializeValue(contents, out);
      return;
    }
    JsonSerializer<Object> serializer =
        context.findPrimaryPropertySerializer(
            context.constructSpecializedType(declared, contents.getClass()), property);
    if (typeIds == null) {
      serializer.serialize(contents, out, context);
    } else {
      serializer.serializeWithType(contents, out, context, typeIds);
    }
  }

  static final class Finder extends Serializers.Base {
    @Override
    public @Nullable JsonSerializer<?> findSerializer(
        SerializationConfig config, JavaType type, BeanDescription bean) {
      JavaType box = type.findSuperType(Box.class);
      return box == null ? null : new BoxSerializer(box.containedTypeOrUnknown(1), null, null);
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
