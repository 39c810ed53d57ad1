package dev.graded.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.ArrayType;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapType;
import dev.graded.Box;
import dev.graded.internal.BoxHolders;
import java.io.IOException;

/**
 * Guards a record, collection, map or array that holds a box. The parser reads ahead, so it fails
 * on a secret with no quotes, and names it, before the box's own deserializer is called.
 */
final class HolderDeserializer extends DelegatingDeserializer {
  private static final long serialVersionUID = 1L;

  private final JavaType type;

  private HolderDeserializer(JavaType type, JsonDeserializer<?> plain) {
    super(plain);
    this.type = type;
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> plain) {
    return new HolderDeserializer(type, plain);
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
    return guard(in, () -> super.deserialize(in, context));
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context, Object into)
      throws IOException {
    return guard(in, () -> super.deserialize(in, context, into));
  }

  @Override
  public Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer typeIds) throws IOException {
    return guard(in, () -> super.deserializeWithType(in, context, typeIds));
  }

  private Object guard(JsonParser in, Read read) throws IOException {
    // A lone string or number in place of the whole is most likely the secret itself.
    boolean lone = in.hasCurrentToken() && in.currentToken().isScalarValue();
    try {
      return read.get();
    } catch (JsonProcessingException failure) {
      throw lone ? Failures.concealed(in, failure, null, type) : Failures.nearSecret(in, failure);
    }
  }

  private interface Read {
    Object get() throws IOException;
  }

  static final class Wrapper extends BeanDeserializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public JsonDeserializer<?> modifyDeserializer(
        DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> plain) {
      return wrap(bean.getType(), plain);
    }

    @Override
    public JsonDeserializer<?> modifyCollectionDeserializer(
        DeserializationConfig config,
        CollectionType type,
        BeanDescription bean,
        JsonDeserializer<?> plain) {
      return wrap(type, plain);
    }

    @Override
    public JsonDeserializer<?> modifyMapDeserializer(
        DeserializationConfig config,
        MapType type,
        BeanDescription bean,
        JsonDeserializer<?> plain) {
      return wrap(type, plain);
    }

    @Override
    public JsonDeserializer<?> modifyArrayDeserializer(
        DeserializationConfig config,
        ArrayType type,
        BeanDescription bean,
        JsonDeserializer<?> plain) {
      return wrap(type, plain);
    }

    private static JsonDeserializer<?> wrap(JavaType type, JsonDeserializer<?> plain) {
      return !type.hasRawClass(Box.class) && holdsBox(type)
          ? new HolderDeserializer(type, plain)
          : plain;
    }

    private static boolean holdsBox(JavaType type) {
      return type.isArrayType()
          ? holdsBox(type.getContentType())
          : BoxHolders.holdsBox(type.getRawClass())
              || type.getBindings().getTypeParameters().stream().anyMatch(Wrapper::holdsBox);
    }
  }
}
