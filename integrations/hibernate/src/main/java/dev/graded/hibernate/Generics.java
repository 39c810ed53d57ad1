package dev.graded.hibernate;

import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.type.internal.ParameterizedTypeImpl;

/** Fills in type variables. Hibernate 6 and 7 do that with different libraries. */
final class Generics {
  private Generics() {}

  /** The class of a type, or {@code Object} for a variable or a wildcard. */
  static Class<?> classOf(Type type) {
    if (type instanceof ParameterizedType generic) {
      return classOf(generic.getRawType());
    } else if (type instanceof GenericArrayType array) {
      return Array.newInstance(classOf(array.getGenericComponentType()), 0).getClass();
    }
    return type instanceof Class<?> plain ? plain : Object.class;
  }

  static Type componentOf(Type array) {
    return array instanceof GenericArrayType generic
        ? generic.getGenericComponentType()
        : classOf(array).getComponentType();
  }

  /** What {@code type} gives its supertype {@code parent} as a type argument. */
  static Type argument(Type type, Class<?> parent, int index) {
    return within(type, parent.getTypeParameters()[index]);
  }

  /** The type of a member, as {@code owner} declares or inherits it. */
  static Type within(Type owner, Type member) {
    if (member instanceof ParameterizedType generic) {
      return new ParameterizedTypeImpl(
          generic.getRawType(),
          Stream.of(generic.getActualTypeArguments())
              .map(argument -> within(owner, argument))
              .toArray(Type[]::new),
          generic.getOwnerType());
    }
    if (!(member instanceof TypeVariable<?> variable)
        || !(variable.getGenericDeclaration() instanceof Class<?> declaring)) {
      return member;
    }
    Class<?> own = classOf(owner);
    if (own == declaring) {
      return owner instanceof ParameterizedType generic
          ? generic.getActualTypeArguments()[List.of(own.getTypeParameters()).indexOf(variable)]
          : member;
    }
    List<Type> parents = new ArrayList<>(List.of(own.getGenericInterfaces()));
    Stream.ofNullable(own.getGenericSuperclass()).forEach(parents::add);
    return parents.stream()
        .filter(parent -> declaring.isAssignableFrom(classOf(parent)))
        .findFirst()
        .map(parent -> within(within(owner, parent), variable))
        .orElse(member);
  }
}
