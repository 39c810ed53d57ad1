package dev.graded.jackson3;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.graded.Box;
import dev.graded.grade.Grade;
import dev.graded.internal.Boundary;
import dev.graded.internal.Concealed;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.Serializers;
import tools.jackson.databind.util.TokenBuffer;

/** Writes a box as its contents, or as the placeholder. */
final class BoxSerializer extends ValueSerializer<Box<?, ?>> {
  static final String CLEARANCE = "dev.graded.clearance";

  private final JavaType declared;
  private final boolean xml;
  private final @Nullable BeanProperty property;
  private final @Nullable TypeSerializer typeIds;

  /** What the property names for its contents, or null for that of their class. */
  private final @Nullable ValueSerializer<Object> chosen;

  private BoxSerializer(
      JavaType declared,
      boolean xml,
      @Nullable BeanProperty property,
      @Nullable TypeSerializer typeIds,
      @Nullable ValueSerializer<Object> chosen) {
    this.declared = declared;
    this.xml = xml;
    this.property = property;
    this.typeIds = typeIds;
    this.chosen = chosen;
  }

  @SuppressWarnings("unchecked") // It is only given values of that type.
  static ValueSerializer<Object> of(
      JavaType box, boolean xml, @Nullable ValueSerializer<Object> chosen) {
    ValueSerializer<?> serializer =
        new BoxSerializer(box.containedTypeOrUnknown(1), xml, null, null, chosen);
    return (ValueSerializer<Object>) serializer;
  }

  @Override
  public ValueSerializer<?> createContextual(
      SerializationContext context, @Nullable BeanProperty at) {
    return new BoxSerializer(declared, xml, at, context.findTypeSerializer(declared), chosen);
  }

  @Override
  public void serialize(Box<?, ?> box, JsonGenerator out, SerializationContext context) {
    if (Boundary.isOpen(box.remaining())) {
      write(Boundary.peek(box), out, context);
    } else if (context.getAttribute(CLEARANCE) instanceof Grade<?> clearance) {
      Object contents = box.reveal(clearance);
      try {
        write(contents, out, context);
      } catch (RuntimeException failure) {
        if (Failures.isOfTheStream(failure)) {
          throw failure;
        }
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
    if (contents == null) {
      writeNull(out, context);
    } else if (xml
        && !(out instanceof TokenBuffer)
        && out.streamWriteContext().inRoot()
        && XmlLists.isList(context.constructType(contents.getClass()))) {
      // A document has one root element, which XML adds only if it sees the list itself.
      out.writeStartObject();
      out.writeName("item");
      write(contents, out, context);
      out.writeEndObject();
    } else if (typeIds != null) {
      serializerOf(contents, context).serializeWithType(contents, out, context, typeIds);
    } else if (chosen == null && declared.isJavaLangObject()) {
      context.writeValue(out, contents);
    } else {
      serializerOf(contents, context).serialize(contents, out, context);
    }
  }

  private void writeNull(JsonGenerator out, SerializationContext context) {
    if (xml
        && property != null
        && property.getType().hasRawClass(Box.class)
        && XmlLists.isList(declared)) {
      // The list has begun, so a null would be read back as its item.
      out.writeStartArray();
      out.writeEndArray();
    } else {
      context.writeValue(out, null);
    }
  }

  private ValueSerializer<Object> serializerOf(Object contents, SerializationContext context) {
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
    public @Nullable ValueSerializer<?> findSerializer(
        SerializationConfig config,
        JavaType type,
        BeanDescription.Supplier bean,
        JsonFormat.Value format) {
      JavaType box = type.findSuperType(Box.class);
      return box == null ? null : of(box, xml, null);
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
