package dev.graded.internal;

import dev.graded.Box;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the types whose input may hold a secret, so that the integrations leave others alone. */
public final class BoxHolders {
  private BoxHolders() {}

  /** Whether a box is reached through type arguments, fields, supertypes or permitted subtypes. */
  public static boolean holdsBox(Type type) {
    Set<Type> seen = new HashSet<>();
    Deque<Type> open = new ArrayDeque<>(List.of(type));
    while (!open.isEmpty()) {
      Type next = open.pop();
      if (next.equals(Box.class)) {
        return true;
      }
      try {
        if (seen.add(next)) {
          open.addAll(partsOf(next));
        }
      } catch (TypeNotPresentException | NoClassDefFoundError absent) {
        // A class that names an absent library must stay as usable as it is without Graded.
      }
    }
    return false;
  }

  private static List<Type> partsOf(Type type) {
    List<Type> parts = new ArrayList<>();
    if (type instanceof ParameterizedType generic) {
      parts.add(generic.getRawType());
      Collections.addAll(parts, generic.getActualTypeArguments());
    } else if (type instanceof GenericArrayType array) {
      parts.add(array.getGenericComponentType());
    } else if (type instanceof WildcardType wildcard) {
      Collections.addAll(parts, wildcard.getUpperBounds());
    } else if (type instanceof Class<?> array && array.isArray()) {
      parts.add(array.getComponentType());
    } else if (type instanceof Class<?> declared && declared.getClassLoader() != null) {
      for (Field field : declared.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          parts.add(field.getGenericType());
        }
      }
      if (declared.getGenericSuperclass() != null) {
        parts.add(declared.getGenericSuperclass());
      }
      if (declared.isSealed()) {
        Collections.addAll(parts, declared.getPermittedSubclasses());
      }
    }
    return parts;
  }
}
