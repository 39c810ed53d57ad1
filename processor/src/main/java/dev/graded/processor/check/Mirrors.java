package dev.graded.processor.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;

/** Small questions about types and classes. */
final class Mirrors {
  private Mirrors() {}

  /** The bound of a variable or wildcard; any other type itself. */
  static TypeMirror upper(TypeMirror type) {
    if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
      return upper(wildcard.getExtendsBound());
    }
    return type instanceof TypeVariable variable && variable.getUpperBound() != null
        ? upper(variable.getUpperBound())
        : type;
  }

  static boolean is(TypeMirror type, String name) {
    return type instanceof DeclaredType declared && Marks.named(declared.asElement(), name);
  }

  static Element owner(Element member) {
    return requireNonNull(member.getEnclosingElement());
  }

  static boolean inJdk(Element element) {
    return element instanceof TypeElement type
        && type.getQualifiedName().toString().startsWith("java.");
  }

  /** Whether the class shows all that it holds: a record or a sealed type. */
  static boolean opens(Element element) {
    return element.getKind() == ElementKind.RECORD
        || (element.getKind() != ElementKind.ENUM
            && element.getModifiers().contains(Modifier.SEALED));
  }

  /** A record's components, as the fields where a class file surely keeps their annotations. */
  static List<VariableElement> components(Element record) {
    List<VariableElement> fields = new ArrayList<>();
    if (record.getKind() == ElementKind.RECORD) {
      for (VariableElement field : ElementFilter.fieldsIn(record.getEnclosedElements())) {
        if (!field.getModifiers().contains(Modifier.STATIC)) {
          fields.add(field);
        }
      }
    }
    return fields;
  }

  /** Whether each constructor of the method's sealed type implements it by a plain component. */
  static boolean isCommonAccessor(ExecutableElement method) {
    return method.getModifiers().contains(Modifier.ABSTRACT)
        && method.getParameters().isEmpty()
        && !Marks.any(method)
        && alwaysHas(owner(method), method.getSimpleName(), new HashSet<>());
  }

  private static boolean alwaysHas(Element element, Name component, Set<Element> seen) {
    if (!(element instanceof TypeElement type) || !opens(type)) {
      return false;
    }
    if (type.getKind() == ElementKind.RECORD) {
      return components(type).stream()
          .anyMatch(field -> field.getSimpleName().equals(component) && !Marks.any(field));
    }
    return !seen.add(type)
        || type.getPermittedSubclasses().stream()
            .allMatch(
                each ->
                    each instanceof DeclaredType subtype
                        && alwaysHas(subtype.asElement(), component, seen));
  }

  static List<TypeMirror> typesOf(List<? extends Element> elements) {
    List<TypeMirror> types = new ArrayList<>();
    for (Element element : elements) {
      types.add(element.asType());
    }
    return types;
  }
}
