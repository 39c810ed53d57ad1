package dev.graded.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A Java type as it is written. */
public sealed interface JavaType {
  /** Whether this is {@code Object}, with no annotation. */
  default boolean isObject() {
    return this instanceof Named named
        && named.packageName().equals("java.lang")
        && named.simpleName().equals("Object");
  }

  /** Whether this may say more than its erasure. */
  default boolean isGeneric() {
    for (JavaType part : partsOf(List.of(this))) {
      if (part instanceof Variable
          || part instanceof Hidden
          || (part instanceof Named named && !named.arguments().isEmpty())) {
        return true;
      }
    }
    return false;
  }

  /** This type without its annotations, and with some of its variables replaced, by name. */
  default JavaType substitute(Map<String, JavaType> variables) {
    if (this instanceof Annotated annotated) {
      return annotated.type().substitute(variables);
    }
    if (this instanceof Variable variable) {
      return variables.getOrDefault(variable.name(), this);
    }
    if (this instanceof Array array) {
      return new Array(array.item().substitute(variables));
    }
    if (this instanceof Wildcard wildcard) {
      return new Wildcard(
          wildcard.bound().map(bound -> bound.substitute(variables)), wildcard.upper());
    }
    if (this instanceof Named named) {
      List<JavaType> arguments = new ArrayList<>();
      for (JavaType argument : named.arguments()) {
        arguments.add(argument.substitute(variables));
      }
      return new Named(
          named.packageName(),
          named.names(),
          arguments,
          named.owner().map(owner -> (Named) owner.substitute(variables)));
    }
    return this;
  }

  /** What a message calls it. */
  default String text() {
    if (this instanceof Named named) {
      String arguments =
          named.arguments().stream().map(JavaType::text).collect(Collectors.joining(", "));
      return named.simpleName() + (arguments.isEmpty() ? "" : "<" + arguments + ">");
    }
    if (this instanceof Wildcard wildcard) {
      return wildcard
          .bound()
          .map(bound -> (wildcard.upper() ? "? extends " : "? super ") + bound.text())
          .orElse("?");
    }
    if (this instanceof Annotated annotated) {
      return annotated.type().text();
    }
    if (this instanceof Array array) {
      return array.item().text() + "[]";
    }
    return this instanceof Variable variable ? variable.name() : ((Primitive) this).keyword();
  }

  /** The types, and each type and annotation inside them. */
  static List<JavaType> partsOf(List<JavaType> types) {
    List<JavaType> parts = new ArrayList<>(types);
    for (int i = 0; i < parts.size(); i++) {
      JavaType type = parts.get(i);
      if (type instanceof Named named) {
        parts.addAll(named.arguments());
        if (named.owner().isPresent()) {
          parts.add(named.owner().get());
        }
      } else if (type instanceof Annotated annotated) {
        parts.add(annotated.type());
        parts.add(annotated.annotation());
      } else if (type instanceof Array array) {
        parts.add(array.item());
      } else if (type instanceof Wildcard wildcard && wildcard.bound().isPresent()) {
        parts.add(wildcard.bound().get());
      }
    }
    return parts;
  }

  /** The classes among their {@link #partsOf parts}. */
  static List<Named> classesIn(List<JavaType> types) {
    List<Named> classes = new ArrayList<>();
    for (JavaType part : partsOf(types)) {
      if (part instanceof Named named) {
        classes.add(named);
      }
    }
    return classes;
  }

  /** A class or interface; {@code owner} is the parameterized type around an inner class. */
  record Named(
      String packageName, List<String> names, List<JavaType> arguments, Optional<Named> owner)
      implements JavaType {
    public String simpleName() {
      return names.get(names.size() - 1);
    }

    public String qualifiedName() {
      return (packageName.isEmpty() ? "" : packageName + ".") + String.join(".", names);
    }

    /** What its qualified name starts with, and so what no other name may hide. */
    public String firstWord() {
      int dot = packageName.indexOf('.');
      return packageName.isEmpty()
          ? names.get(0)
          : dot < 0 ? packageName : packageName.substring(0, dot);
    }

    public Named with(List<JavaType> newArguments) {
      return new Named(packageName, names, newArguments, owner);
    }
  }

  /** The type of a component that the generated package cannot write. */
  record Hidden(String text) implements JavaType {}

  record Primitive(String keyword) implements JavaType {}

  record Variable(String name) implements JavaType {}

  record Array(JavaType item) implements JavaType {}

  record Wildcard(Optional<JavaType> bound, boolean upper) implements JavaType {}

  /** A type under a marker annotation, such as {@code @Nullable}. */
  record Annotated(JavaType type, Named annotation) implements JavaType {}
}
