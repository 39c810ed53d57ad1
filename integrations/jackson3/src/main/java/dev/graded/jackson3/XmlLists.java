package dev.graded.jackson3;

import dev.graded.Box;
import java.lang.reflect.Type;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.IterationType;
import tools.jackson.databind.type.TypeBindings;
import tools.jackson.databind.type.TypeFactory;
import tools.jackson.databind.type.TypeModifier;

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
