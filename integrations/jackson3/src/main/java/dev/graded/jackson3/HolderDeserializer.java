package dev.graded.jackson3;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import dev.graded.Box;
import dev.graded.internal.BoxHolders;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.UnresolvedForwardReference;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.ArrayType;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapLikeType;
import tools.jackson.databind.type.MapType;
import tools.jackson.databind.util.ClassUtil;

/**
 * Guards a record, collection, map or array that holds a secret. The parser reads ahead, so it
 * fails on a secret with no quotes, and names it, before the box's own deserializer is called.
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

  /** The inherited method would drop the type's arguments. */
  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty at) {
    return replaceDelegatee(context.handleSecondaryContextualization(_delegatee, at, type));
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context) {
    return guard(in, context, () -> super.deserialize(in, context));
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context, Object into) {
    return guard(in, context, () -> super.deserialize(in, context, into));
  }

  @Override
  public Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer typeIds) {
    return guard(in, context, () -> super.deserializeWithType(in, context, typeIds));
  }

  private Object guard(JsonParser in, DeserializationContext context, Supplier<Object> read) {
    // A lone string or number in place of the whole is most likely the secret itself.
    boolean lone = in.hasCurrentToken() && in.currentToken().isScalarValue();
    try {
      Object value = read.get();
      Failures.checkIdsAtTheEnd(in, context);
      return value;
    } catch (RuntimeException failure) {
      // The caller catches a forward reference, and goes on.
      if (lone
          && !(failure instanceof UnresolvedForwardReference)
          && !Failures.isOfTheStream(failure)) {
        throw Failures.concealed(in, failure, null, type);
      }
      Optional<JacksonException> safe = Failures.nearSecret(in, failure);
      if (safe.isPresent()) {
        throw safe.get();
      }
      throw failure;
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
    public ValueDeserializer<?> modifyMapLikeDeserializer(
        DeserializationConfig config,
        MapLikeType type,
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

    /** Jackson makes an inner class only by a bare bean deserializer. The outer one is guarded. */
    private static ValueDeserializer<?> wrap(JavaType type, ValueDeserializer<?> plain) {
      return !type.hasRawClass(Box.class)
              && !ClassUtil.isNonStaticInnerClass(type.getRawClass())
              && readsSecret(type)
          ? new HolderDeserializer(type, plain)
          : plain;
    }

    private static boolean readsSecret(JavaType type) {
      if (type.isArrayType()) {
        return readsSecret(type.getContentType());
      }
      if (type.hasRawClass(Box.class)) {
        return !BoxHolders.isOpen(type.containedTypeOrUnknown(0).getRawClass())
            || readsSecret(type.containedTypeOrUnknown(1));
      }
      return BoxHolders.readsSecret(type.getRawClass(), Wrapper::subtypesOf)
          || type.getBindings().getTypeParameters().stream().anyMatch(Wrapper::readsSecret);
    }

    private static List<Class<?>> subtypesOf(Class<?> type) {
      JsonSubTypes listed = type.getAnnotation(JsonSubTypes.class);
      return listed == null
          ? List.of()
          : Stream.of(listed.value()).<Class<?>>map(JsonSubTypes.Type::value).toList();
    }
  }
}
