package dev.graded.jackson3;

import dev.graded.Box;
import java.util.List;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.jackson.RawSerializer;
import tools.jackson.databind.ser.std.ToStringSerializer;

/**
 * Applies {@code @JsonRawValue} and {@code ToStringSerializer} to the contents of a box. They would
 * else write what the box prints, and reading that would make it the contents.
 */
final class TextProperties extends ValueSerializerModifier {
  private static final long serialVersionUID = 1L;

  private final boolean xml;

  TextProperties(boolean xml) {
    this.xml = xml;
  }

  @Override
  public List<BeanPropertyWriter> changeProperties(
      SerializationConfig config,
      BeanDescription.Supplier bean,
      List<BeanPropertyWriter> properties) {
    for (int i = 0; i < properties.size(); i++) {
      BeanPropertyWriter property = properties.get(i);
      JavaType type = property.getType();
      ValueSerializer<Object> chosen = property.getSerializer();
      if (type.hasRawClass(Box.class)) {
        if (chosen instanceof ToStringSerializer || chosen instanceof RawSerializer) {
          properties.set(i, new Writer(property, BoxSerializer.of(type, xml, chosen)));
        }
      } else if (type.hasContentType()
          && type.getContentType().hasRawClass(Box.class)
          && ToStringSerializer.class.equals(
              config
                  .getAnnotationIntrospector()
                  .findContentSerializer(config, property.getMember()))) {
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

    Writer(BeanPropertyWriter plain, ValueSerializer<Object> serializer) {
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
