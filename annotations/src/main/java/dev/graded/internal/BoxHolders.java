package dev.graded.internal;

import dev.graded.Box;
import dev.graded.grade.Grade;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Finds the types whose input may hold a secret, so that the integrations leave others alone. */
public final class BoxHolders {
  /** Jackson asks about each class of a program, and most reach most of the others. */
  private static final ClassValue<List<Type>> INPUTS =
      new ClassValue<>() {
        @Override
        protected List<Type> computeValue(Class<?> type) {
          List<Type> all = new ArrayList<>(unlessAbsent(() -> partsOf(type)));
          all.addAll(unlessAbsent(() -> inputsOf(type)));
          return all.stream().distinct().toList();
        }
      };

  private BoxHolders() {}

  /** Whether a box is reached through type arguments, fields, supertypes or permitted subtypes. */
  public static boolean holdsBox(Type type) {
    return reachesBox(type, BoxHolders::partsOf);
  }

  /**
   * Whether input for {@code type} can reach a box that is not {@linkplain #isOpen open}. This also
   * follows the parameters of constructors and setters, and the {@code subtypes} of each class.
   */
  public static boolean readsSecret(Type type, Function<Class<?>, List<Class<?>>> subtypes) {
    return reachesBox(
        type,
        each -> {
          if (each instanceof ParameterizedType box
              && box.getRawType().equals(Box.class)
              && isOpen(box.getActualTypeArguments()[0])) {
            return List.of(box.getActualTypeArguments()[1]);
          }
          if (each instanceof Class<?> declared && declared.getClassLoader() != null) {
            List<Type> parts = new ArrayList<>(INPUTS.get(declared));
            parts.addAll(unlessAbsent(() -> subtypes.apply(declared)));
            return parts;
          }
          return partsOf(each);
        });
  }

  /** Whether {@code grade} is a grade type whose boxes anyone may read. */
  public static boolean isOpen(Type grade) {
    try {
      return grade instanceof Class<?> named && Boundary.isOpen(Grade.of(named));
    } catch (IllegalArgumentException noGrade) {
      return false;
    }
  }

  private static boolean reachesBox(Type type, Function<Type, List<Type>> parts) {
    Set<Type> seen = new HashSet<>();
    Deque<Type> open = new ArrayDeque<>(List.of(type));
    while (!open.isEmpty()) {
      Type next = open.pop();
      if (next.equals(Box.class)) {
        return true;
      }
      if (seen.add(next)) {
        open.addAll(unlessAbsent(() -> parts.apply(next)));
      }
    }
    return false;
  }

  /** A class that names an absent library must stay as usable as it is without Graded. */
  private static <T> List<T> unlessAbsent(Supplier<List<T>> types) {
    try {
      return types.get();
    } catch (TypeNotPresentException | MalformedParameterizedTypeException | LinkageError absent) {
      return List.of();
    }
  }

  private static List<Type> inputsOf(Class<?> type) {
    List<Type> inputs = new ArrayList<>();
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      Collections.addAll(inputs, constructor.getGenericParameterTypes());
    }
    for (Method method : type.getDeclaredMethods()) {
      boolean factory = Modifier.isStatic(method.getModifiers()) && method.getReturnType() == type;
      if (factory || method.getName().startsWith("set")) {
        Collections.addAll(inputs, method.getGenericParameterTypes());
      }
    }
    return inputs;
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
    } else if (type instanceof TypeVariable<?> variable) {
      Collections.addAll(parts, variable.getBounds());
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
