package dev.graded.jackson2;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.UnresolvedForwardReference;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.ArrayType;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapLikeType;
import com.fasterxml.jackson.databind.type.MapType;
import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.graded.Box;
import dev.graded.internal.BoxHolders;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Guards a record, collection, map or array that holds a secret. The parser reads ahead, so it
 * fails on a secret with no quotes, and names it, before the box's own deserializer is called.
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

  /** The inherited method would drop the type's arguments. */
  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty at) throws JsonMappingException {
    return replaceDelegatee(context.handleSecondaryContextualization(_delegatee, at, type));
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
    return guard(in, context, () -> super.deserialize(in, context));
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context, Object into)
      throws IOException {
    return guard(in, context, () -> super.deserialize(in, context, into));
  }

  @Override
  public Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer typeIds) throws IOException {
    return guard(in, context, () -> super.deserializeWithType(in, context, typeIds));
  }

  private Object guard(JsonParser in, DeserializationContext context, Read read)
      throws IOException {
    // A lone string or number in place of the whole is most likely the secret itself.
    boolean lone = in.hasCurrentToken() && in.currentToken().isScalarValue();
    try {
      Object value = read.get();
      Failures.checkIdsAtTheEnd(in, context);
      return value;
    } catch (IOException | RuntimeException failure) {
      // The caller catches a forward reference, and goes on.
      if (lone
          && !(failure instanceof UnresolvedForwardReference)
          && !Failures.isOfTheStream(failure)) {
        throw Failures.concealed(in, failure, null, type);
      }
      Optional<JsonProcessingException> safe = Failures.nearSecret(in, failure);
      if (safe.isPresent()) {
        throw safe.get();
      }
      throw failure;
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
    public JsonDeserializer<?> modifyMapLikeDeserializer(
        DeserializationConfig config,
        MapLikeType type,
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

    /** Jackson makes an inner class only by a bare bean deserializer. The outer one is guarded. */
    private static JsonDeserializer<?> wrap(JavaType type, JsonDeserializer<?> plain) {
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
