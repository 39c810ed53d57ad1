package dev.graded.processor.model;

import static java.util.Objects.requireNonNull;

import dev.graded.Combinator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A type to derive for, with every declaration that it reaches.
 *
 * @param listed the combinators that the user asked for by name, if any
 * @param markers the annotations that the generated classes inherit, such as {@code @NullMarked}
 */
public record Subject(
    String root,
    Map<String, Declaration> declarations,
    String packageName,
    String prefix,
    boolean isPublic,
    Optional<Set<Combinator>> listed,
    boolean closeResources,
    List<JavaType.Named> markers) {
  public Declaration declaration() {
    return declaration(root);
  }

  public Declaration declaration(String name) {
    return requireNonNull(declarations.get(name));
  }

  public String simpleName() {
    return declaration().type().simpleName();
  }
}
