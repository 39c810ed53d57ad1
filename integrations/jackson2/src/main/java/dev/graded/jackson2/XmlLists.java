package dev.graded.jackson2;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.IterationType;
import com.fasterxml.jackson.databind.type.TypeBindings;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.type.TypeModifier;
import dev.graded.Box;
import java.lang.reflect.Type;

/**
 * XML has no arrays, so its module decides from a property's type whether an element wraps a list,
 * or repeats. This makes a box of a list such a type.
 */
final class XmlLists extends TypeModifier {
  @Override
  public JavaType modifyType(JavaType type, Type source, TypeBindings context, TypeFactory types) {
    JavaType held = type.containedTypeOrUnknown(1);
    if (!type.hasRawClass(Box.class) || type.isIterationType() || !isList(held)) {
      return type;
    }
    JavaType item = held.getContentType();
    return IterationType.upgradeFrom(type, item == null ? TypeFactory.unknownType() : item);
  }

  /** Whether XML writes a value of this type as a run of elements. */
  static boolean isList(JavaType type) {
    return type.isContainerType()
        ? !type.isMapLikeType()
            && !type.hasRawClass(byte[].class)
            && !type.hasRawClass(char[].class)
        : type.isIterationType() || type.hasRawClass(Iterable.class);
  }
}
