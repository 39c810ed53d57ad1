package dev.graded.processor.read;

import dev.graded.processor.message.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/**
 * A component of a record, or an instance field of a class.
 *
 * @param declarations the field and the record component, as far as the compiler shows them
 */
record Field(String name, TypeMirror type, List<Element> declarations) {
  /** A record's components, in the order of their declaration; none of anything else. */
  static List<Field> components(TypeElement type) {
    if (type.getKind() != ElementKind.RECORD) {
      return List.of();
    }
    Map<String, Element> fields = instanceFields(type);
    List<Field> found = new ArrayList<>();
    for (Element component : type.getRecordComponents()) {
      String name = component.getSimpleName().toString();
      // A field keeps its type annotations best, but under --release the JDK's records show none.
      Element field = Objects.requireNonNullElse(fields.remove(name), component);
      found.add(new Field(name, field.asType(), List.of(field, component)));
    }
    if (!fields.isEmpty()) {
      throw new Unreadable(
          Problem.COMPILER_HIDES, "the order of the components of " + type.getSimpleName());
    }
    return found;
  }

  /** What an instance holds, with what it inherits, in terms of its own type parameters. */
  static List<Field> all(TypeElement type, Types types) {
    if (type.getKind() == ElementKind.RECORD) {
      return components(type);
    }
    List<Field> found = new ArrayList<>();
    for (TypeMirror level = type.asType();
        level.getKind() == TypeKind.DECLARED;
        level = Mirrors.element(level).getSuperclass()) {
      for (Element field : instanceFields(Mirrors.element(level)).values()) {
        found.add(
            new Field(
                field.getSimpleName().toString(),
                types.asMemberOf((DeclaredType) type.asType(), field),
                List.of(field)));
      }
    }
    return found;
  }

  boolean has(Class<?> annotation) {
    for (Element each : declarations) {
      if (Annotations.has(each, annotation)) {
        return true;
      }
    }
    return false;
  }

  /** By name, since the order of fields is the compiler's own: ECJ sorts them. */
  private static Map<String, Element> instanceFields(TypeElement type) {
    Map<String, Element> fields = new TreeMap<>();
    for (Element field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      if (!field.getModifiers().contains(Modifier.STATIC)) {
        fields.put(field.getSimpleName().toString(), field);
      }
    }
    return fields;
  }
}
