package dev.graded.processor.model;

import java.util.List;
import java.util.Optional;

/** A Java type as it is written. */
public sealed interface JavaType {
  /** Whether this is {@code Object}, with no annotation. */
  default boolean isObject() {
    return this instanceof Named named
        && named.packageName().equals("java.lang")
        && named.simpleName().equals("Object");
  }

  /** A class or interface; {@code owner} is the parameterized type around an inner class. */
  record Named(
      String packageName, List<String> names, List<JavaType> arguments, Optional<Named> owner)
      implements JavaType {
    public String simpleName() {
      return names.get(names.size() - 1);
    }

    public Named with(List<JavaType> newArguments) {
      return new Named(packageName, names, newArguments, owner);
    }
  }

  record Primitive(String keyword) implements JavaType {}

  record Variable(String name) implements JavaType {}

  record Array(JavaType item) implements JavaType {}

  record Wildcard(Optional<JavaType> bound, boolean upper) implements JavaType {}

  /** A type under a marker annotation, such as {@code @Nullable}. */
  record Annotated(JavaType type, Named annotation) implements JavaType {}
}
