package dev.graded.processor.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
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
  /** A record's components; none of anything else. */
  static List<Field> components(TypeElement type) {
    if (type.getKind() != ElementKind.RECORD) {
      return List.of();
    }
    // A field keeps its type annotations best, but under --release the JDK's records show none.
    List<Element> fields = instanceFields(type);
    Map<Name, Element> components = new LinkedHashMap<>();
    for (Element component : type.getRecordComponents()) {
      components.put(component.getSimpleName(), component);
    }
    List<Field> found = new ArrayList<>();
    for (Element each : fields.isEmpty() ? components.values() : fields) {
      Element component = components.getOrDefault(each.getSimpleName(), each);
      found.add(
          new Field(each.getSimpleName().toString(), each.asType(), List.of(each, component)));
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
        level = ((TypeElement) types.asElement(level)).getSuperclass()) {
      for (Element field : instanceFields((TypeElement) types.asElement(level))) {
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

  private static List<Element> instanceFields(TypeElement type) {
    List<Element> fields = new ArrayList<>();
    for (Element field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      if (!field.getModifiers().contains(Modifier.STATIC)) {
        fields.add(field);
      }
    }
    return fields;
  }
}
