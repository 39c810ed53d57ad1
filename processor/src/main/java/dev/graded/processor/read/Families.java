package dev.graded.processor.read;

import dev.graded.processor.message.Problem;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds the constructors of a record or a sealed interface, and the method of a function. */
record Families(TypeReader reader) {
  /** The records and enums of a family; refuses one that generated code cannot rebuild. */
  List<TypeElement> constructors(TypeElement family) {
    if (family.getKind() != ElementKind.RECORD && !isSealedInterface(family)) {
      throw new Unreadable(Problem.NOT_ALGEBRAIC);
    }
    reader.read(family.asType());
    reader.parameters(family);
    Set<TypeElement> found = new LinkedHashSet<>();
    collect(family, found);
    return List.copyOf(found);
  }

  private void collect(TypeElement type, Set<TypeElement> found) {
    if (isSealedInterface(type)) {
      for (TypeMirror permitted : type.getPermittedSubclasses()) {
        TypeReader.requirePresent(permitted);
        collect((TypeElement) reader.types().asElement(permitted), found);
      }
      return;
    }
    if (type.getKind() != ElementKind.RECORD && type.getKind() != ElementKind.ENUM) {
      throw new Unreadable(Problem.BAD_CONSTRUCTOR, type.getSimpleName().toString());
    }
    reader.read(type.asType());
    reader.parameters(type);
    for (VariableElement field : components(type)) {
      try {
        reader.read(field.asType());
      } catch (Unreadable hidden) {
        throw hidden.canWait()
            ? hidden
            : new Unreadable(
                Problem.HIDDEN_COMPONENT,
                field.getSimpleName().toString(),
                field.asType().toString());
      }
    }
    found.add(type);
  }

  /** A record's fields, which keep their types and annotations in class files too. */
  static List<VariableElement> components(TypeElement type) {
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(
            field ->
                type.getKind() == ElementKind.RECORD
                    && !field.getModifiers().contains(Modifier.STATIC))
        .toList();
  }

  /** The method that a lambda of this type implements, if it is a function that we can wrap. */
  Optional<ExecutableElement> functionMethod(TypeElement type) {
    // The JDK has one-method interfaces that are no functions, such as Comparable and Iterable.
    boolean meant =
        !type.getQualifiedName().toString().startsWith("java.")
            || Annotations.has(type, FunctionalInterface.class);
    if (!meant
        || type.getKind() != ElementKind.INTERFACE
        || isSealedInterface(type)
        || !reader.elements().isFunctionalInterface(type)) {
      return Optional.empty();
    }
    List<ExecutableElement> methods =
        ElementFilter.methodsIn(reader.elements().getAllMembers(type));
    return methods.stream()
        .filter(
            method -> method.getModifiers().contains(Modifier.ABSTRACT) && !isObjectMethod(method))
        .filter(
            method ->
                methods.stream()
                    .noneMatch(
                        other ->
                            !other.equals(method)
                                && reader.elements().overrides(other, method, type)))
        .findFirst()
        .filter(method -> method.getTypeParameters().isEmpty());
  }

  private boolean isObjectMethod(ExecutableElement method) {
    return ElementFilter.methodsIn(
            reader.elements().getTypeElement("java.lang.Object").getEnclosedElements())
        .stream()
        .anyMatch(
            other ->
                other.getModifiers().contains(Modifier.PUBLIC)
                    && other.getSimpleName().contentEquals(method.getSimpleName())
                    && reader
                        .types()
                        .isSubsignature(
                            (ExecutableType) method.asType(), (ExecutableType) other.asType()));
  }

  static boolean isSealedInterface(TypeElement type) {
    return type.getKind() == ElementKind.INTERFACE && type.getModifiers().contains(Modifier.SEALED);
  }
}
