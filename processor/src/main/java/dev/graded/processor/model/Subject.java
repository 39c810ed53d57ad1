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
 * @param declarations by qualified name, with the containers that are listed there, if any, after
 *     it
 * @param apart whether it opens what other types do not, so that its code and theirs cannot serve
 *     each other
 * @param markers the annotations that the generated classes inherit, such as {@code @NullMarked}
 * @param lints the warnings that come with naming these declarations and their parts
 * @param javaLang the simple names of the classes of {@code java.lang} among those
 */
public record Subject(
    String root,
    Map<String, Declaration> declarations,
    String packageName,
    boolean isPublic,
    boolean apart,
    Options options,
    Duties duties,
    List<JavaType.Named> markers,
    Set<Lint.Cause> lints,
    Set<String> javaLang) {
  /**
   * What the user asked for.
   *
   * @param listed the combinators that were asked for by name, if any
   * @param included whether an {@code Include} asked, so that the type may be someone else's
   */
  public record Options(
      String prefix, Optional<Set<Combinator>> listed, boolean closeResources, boolean included) {}

  /**
   * What the type itself must be used for, apart from its components.
   *
   * @param linear the name of the type, or of a constructor, that is {@code @Linear}
   * @param bounds for each type parameter, the form of its bound
   */
  public record Duties(boolean closeable, Optional<String> linear, List<TypeForm> bounds) {}

  public String prefix() {
    return options.prefix();
  }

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
