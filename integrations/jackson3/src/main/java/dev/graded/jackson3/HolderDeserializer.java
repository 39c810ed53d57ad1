package dev.graded.jackson3;

import dev.graded.Box;
import dev.graded.internal.BoxHolders;
import java.util.function.Supplier;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.ArrayType;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapType;

/**
 * Guards a record, collection, map or array that holds a box. The parser reads ahead, so it fails
 * on a secret with no quotes, and names it, before the box's own deserializer is called.
 */
final class HolderDeserializer extends DelegatingDeserializer {

  private final JavaType type;

  private HolderDeserializer(JavaType type, ValueDeserializer<?> plain) {
    super(plain);
    this.type = type;
  }

  @Override
  protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> plain) {
    return new HolderDeserializer(type, plain);
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context) {
    return guard(in, () -> super.deserialize(in, context));
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context, Object into) {
    return guard(in, () -> super.deserialize(in, context, into));
  }

  @Override
  public Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer typeIds) {
    return guard(in, () -> super.deserializeWithType(in, context, typeIds));
  }

  private Object guard(JsonParser in, Supplier<Object> read) {
    // A lone string or number in place of the whole is most likely the secret itself.
    boolean lone = in.hasCurrentToken() && in.currentToken().isScalarValue();
    try {
      return read.get();
    } catch (JacksonIOException brokenInput) {
      throw brokenInput;
    } catch (JacksonException failure) {
      throw lone ? Failures.concealed(in, failure, null, type) : Failures.nearSecret(in, failure);
    }
  }

  static final class Wrapper extends ValueDeserializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public ValueDeserializer<?> modifyDeserializer(
        DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> plain) {
      return wrap(bean.getType(), plain);
    }

    @Override
    public ValueDeserializer<?> modifyCollectionDeserializer(
        DeserializationConfig config,
        CollectionType type,
        BeanDescription.Supplier bean,
        ValueDeserializer<?> plain) {
      return wrap(type, plain);
    }

    @Override
    public ValueDeserializer<?> modifyMapDeserializer(
        DeserializationConfig config,
        MapType type,
        BeanDescription.Supplier bean,
        ValueDeserializer<?> plain) {
      return wrap(type, plain);
    }

    @Override
    public ValueDeserializer<?> modifyArrayDeserializer(
        DeserializationConfig config,
        ArrayType type,
        BeanDescription.Supplier bean,
        ValueDeserializer<?> plain) {
      return wrap(type, plain);
    }

    private static ValueDeserializer<?> wrap(JavaType type, ValueDeserializer<?> plain) {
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
