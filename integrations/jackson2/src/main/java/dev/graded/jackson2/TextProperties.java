package dev.graded.jackson2;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.ser.std.RawSerializer;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.graded.Box;
import java.util.List;

/**
 * Applies {@code @JsonRawValue} and {@code ToStringSerializer} to the contents of a box. They would
 * else write what the box prints, and reading that would make it the contents.
 */
final class TextProperties extends BeanSerializerModifier {
  private static final long serialVersionUID = 1L;

  private final boolean xml;

  TextProperties(boolean xml) {
    this.xml = xml;
  }

  @Override
  public List<BeanPropertyWriter> changeProperties(
      SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
    for (int i = 0; i < properties.size(); i++) {
      BeanPropertyWriter property = properties.get(i);
      JavaType type = property.getType();
      JsonSerializer<Object> chosen = property.getSerializer();
      if (type.hasRawClass(Box.class)) {
        if (chosen instanceof ToStringSerializer || chosen instanceof RawSerializer) {
          properties.set(i, new Writer(property, BoxSerializer.of(type, xml, chosen)));
        }
      } else if (type.hasContentType()
          && type.getContentType().hasRawClass(Box.class)
          && ToStringSerializer.class.equals(
              config.getAnnotationIntrospector().findContentSerializer(property.getMember()))) {
        throw new IllegalArgumentException(
            "contentUsing = ToStringSerializer on '"
                + property.getName()
                + "' would write what each box prints, and not its contents");
      }
    }
    return properties;
  }

  private static final class Writer extends BeanPropertyWriter {
    private static final long serialVersionUID = 1L;

    Writer(BeanPropertyWriter plain, JsonSerializer<Object> serializer) {
      super(plain);
      _serializer = serializer;
    }

    private Writer(Writer plain, PropertyName name) {
      super(plain, name);
    }

    @Override
    protected BeanPropertyWriter _new(PropertyName name) {
      return new Writer(this, name);
    }
  }
}
