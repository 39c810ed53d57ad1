package dev.graded.hibernate;

import dev.graded.Box;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.boot.Metadata;
import org.hibernate.mapping.BasicValue;
import org.hibernate.mapping.Collection;
import org.hibernate.mapping.Component;
import org.hibernate.mapping.IdentifierCollection;
import org.hibernate.mapping.IndexedCollection;
import org.hibernate.mapping.PersistentClass;
import org.hibernate.mapping.Property;
import org.hibernate.mapping.Value;
import org.jspecify.annotations.Nullable;

/** Finds the boxes and the other basic values in entities, embeddables and collections. */
final class Attributes {
  /** What a value is for. */
  enum Role {
    ATTRIBUTE,
    ELEMENT,
    MAP_KEY,
    LIST_INDEX,
    /** An identifier, a part of one, or a version. */
    IDENTITY
  }

  /**
   * A value in the mapping.
   *
   * @param path the entity and the attributes that lead to it
   * @param type its declared type, with the variables of a generic owner filled in
   * @param constraints its annotations, if a validator that starts at the entity sees them
   */
  record Attribute(String path, Type type, Value value, Role role, List<Annotation> constraints) {
    boolean isBox() {
      return Generics.classOf(type) == Box.class;
    }
  }

  private final List<Attribute> found = new ArrayList<>();

  private Attributes() {}

  static List<Attribute> of(Metadata metadata) {
    Attributes search = new Attributes();
    for (PersistentClass entity : metadata.getEntityBindings()) {
      if (entity.getClassName() != null) {
        search.entity(entity);
      }
    }
    return search.found;
  }

  private void entity(PersistentClass entity) {
    Class<?> type = entity.getMappedClass();
    String name = type.getSimpleName();
    for (Property property : entity.getProperties()) {
      Role role = property.equals(entity.getVersion()) ? Role.IDENTITY : Role.ATTRIBUTE;
      property(name, type, property, role, true);
    }
    if (entity.hasIdentifierProperty()) {
      property(name, type, entity.getIdentifierProperty(), Role.IDENTITY, false);
    } else {
      part(name, type, entity.getIdentifier(), Role.IDENTITY);
    }
  }

  private void property(String path, Type owner, Property property, Role role, boolean validated) {
    List<Member> members = membersOf(Generics.classOf(owner), property.getName());
    // If the field and the getter differ, the value knows which of them Hibernate uses.
    Optional<Member> chosen =
        members.stream()
            .filter(member -> member.type().getTypeName().contains(Box.class.getName()))
            .findFirst()
            .or(() -> members.stream().findFirst());
    if (chosen.isPresent()) {
      visit(
          new Attribute(
              path + "." + property.getName(),
              Generics.within(owner, chosen.get().type()),
              property.getValue(),
              role,
              members.stream()
                  .filter(member -> validated)
                  .flatMap(member -> Stream.of(member.element().getAnnotations()))
                  .toList()));
    }
  }

  /** The parts of a collection are absent until Hibernate has read it. */
  private void part(String path, Type type, @Nullable Value value, Role role) {
    if (value != null) {
      visit(new Attribute(path, type, value, role, List.of()));
    }
  }

  private void visit(Attribute attribute) {
    String path = attribute.path();
    Type type = attribute.type();
    Class<?> raw = Generics.classOf(type);
    if (attribute.isBox() || attribute.value() instanceof BasicValue) {
      found.add(attribute);
    } else if (attribute.value() instanceof Component embeddable) {
      Role role = attribute.role() == Role.IDENTITY ? Role.IDENTITY : Role.ATTRIBUTE;
      boolean validated = LengthConstraints.cascades(attribute.constraints());
      for (Property property : embeddable.getProperties()) {
        property(path, ownerOf(property, embeddable, type), property, role, validated);
      }
    } else if (attribute.value() instanceof IndexedCollection map
        && Map.class.isAssignableFrom(raw)) {
      part(path, Generics.argument(type, Map.class, 0), map.getIndex(), Role.MAP_KEY);
      part(path, Generics.argument(type, Map.class, 1), map.getElement(), Role.ELEMENT);
    } else if (attribute.value() instanceof Collection items) {
      if (items instanceof IndexedCollection list) {
        part(path, Integer.class, list.getIndex(), Role.LIST_INDEX);
      } else if (items instanceof IdentifierCollection bag) {
        part(path, Object.class, bag.getIdentifier(), Role.IDENTITY);
      }
      part(
          path,
          raw.isArray() ? Generics.componentOf(type) : Generics.argument(type, Iterable.class, 0),
          items.getElement(),
          Role.ELEMENT);
    }
  }

  /** An embeddable has the properties of its subclasses too. */
  private static Type ownerOf(Property property, Component embeddable, Type declared) {
    return embeddable.isPolymorphic()
            && membersOf(Generics.classOf(declared), property.getName()).isEmpty()
        ? embeddable
            .getBuildingContext()
            .getBootstrapContext()
            .getClassLoaderAccess()
            .classForName(embeddable.getPropertyDeclaringClass(property))
        : declared;
  }

  private record Member(AnnotatedElement element, Type type) {}

  /** The field and the getter of a property. */
  private static List<Member> membersOf(Class<?> owner, String name) {
    List<Member> members = new ArrayList<>();
    for (Class<?> each = owner; each != null && members.isEmpty(); each = each.getSuperclass()) {
      for (Field field : each.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          members.add(new Member(field, field.getGenericType()));
        }
      }
      for (Method method : each.getDeclaredMethods()) {
        if (method.getParameterCount() == 0
            && !method.isBridge()
            && method.getName().equalsIgnoreCase("get" + name)) {
          members.add(new Member(method, method.getGenericReturnType()));
        }
      }
    }
    return members;
  }
}
