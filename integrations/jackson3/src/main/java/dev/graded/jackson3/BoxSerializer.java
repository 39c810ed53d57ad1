package dev.graded.jackson3;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.graded.Box;
import dev.graded.grade.Grade;
import dev.graded.internal.Boundary;
import dev.graded.internal.Concealed;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.Serializers;

/** Writes a box as its contents, or as the placeholder. */
final class BoxSerializer extends ValueSerializer<Box<?, ?>> {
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
  public ValueSerializer<?> createContextual(
      SerializationContext context, @Nullable BeanProperty at) {
    return new BoxSerializer(declared, at, context.findTypeSerializer(declared));
  }

  @Override
  public void serialize(Box<?, ?> box, JsonGenerator out, SerializationContext context) {
    if (Boundary.isOpen(box.remaining())) {
      write(Boundary.peek(box), out, context);
    } else if (context.getAttribute(CLEARANCE) instanceof Grade<?> clearance) {
      Object contents = box.reveal(clearance);
      try {
        write(contents, out, context);
      } catch (JacksonIOException brokenOutput) {
        throw brokenOutput;
      } catch (RuntimeException failure) {
        String name = property == null ? null : property.getName();
        throw DatabindException.from(
            out, Concealed.unwritable(name, declared.toCanonical(), failure));
      }
    } else {
      out.writeString(Boundary.REDACTED);
    }
  }

  /** A box has no type id of its own. Its contents may have one. */
  @Override
  public void serializeWithType(
      Box<?, ?> box, JsonGenerator out, SerializationContext context, TypeSerializer ofBox) {
    serialize(box, out, context);
  }

  private void write(@Nullable Object contents, JsonGenerator out, SerializationContext context) {
    if (contents == null || (typeIds == null && declared.isJavaLangObject())) {
      context.writeValue(out, contents);
      return;
    }
    ValueSerializer<Object> serializer =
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
    public @Nullable ValueSerializer<?> findSerializer(
        SerializationConfig config,
        JavaType type,
        BeanDescription.Supplier bean,
        JsonFormat.Value format) {
      JavaType box = type.findSuperType(Box.class);
      return box == null ? null : new BoxSerializer(box.containedTypeOrUnknown(1), null, null);
    }
  }

  /**
   * Jackson would write a key by its {@code toString}, which is the same for every box of a grade.
   */
  static final class KeyRefuser extends Serializers.Base {
    @Override
    public @Nullable ValueSerializer<?> findSerializer(
        SerializationConfig config,
        JavaType type,
        BeanDescription.Supplier bean,
        JsonFormat.Value format) {
      if (type.isTypeOrSubTypeOf(Box.class)) {
        throw new IllegalArgumentException("a box cannot be the key of a map in JSON");
      }
      return null;
    }
  }
}
