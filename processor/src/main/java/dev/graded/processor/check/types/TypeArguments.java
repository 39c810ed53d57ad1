package dev.graded.processor.check.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Recovers type arguments by matching declared types against actual ones. The first match wins. */
public final class TypeArguments {
  private final Map<Element, TypeMirror> found = new HashMap<>();
  private final Types types;

  public TypeArguments(Types types) {
    this.types = types;
  }

  public void match(List<? extends TypeMirror> declared, List<? extends TypeMirror> actual) {
    for (int i = 0; i < Math.min(declared.size(), actual.size()); i++) {
      match(declared.get(i), actual.get(i));
    }
  }

  public void match(TypeMirror declared, TypeMirror actual) {
    if (declared instanceof TypeVariable variable) {
      if (found.putIfAbsent(variable.asElement(), actual) == null
          && variable.getUpperBound() != null) {
        match(variable.getUpperBound(), actual);
      }
    } else if (declared instanceof WildcardType wildcard) {
      TypeMirror bound = bound(wildcard);
      TypeMirror other = actual instanceof WildcardType given ? bound(given) : actual;
      if (bound != null && other != null) {
        match(bound, other);
      }
    } else if (declared instanceof ArrayType array) {
      match(
          array.getComponentType(),
          actual instanceof ArrayType given ? given.getComponentType() : actual);
    } else if (declared instanceof DeclaredType wanted
        && JavaTypes.upper(actual) instanceof DeclaredType given) {
      if (wanted.asElement().equals(given.asElement())) {
        match(wanted.getTypeArguments(), given.getTypeArguments());
        match(wanted.getEnclosingType(), given.getEnclosingType());
      } else if (isGeneric(wanted)
          && (given.getKind() == TypeKind.INTERSECTION
              || types.isSubtype(types.erasure(given), types.erasure(wanted)))) {
        types.directSupertypes(given).forEach(parent -> match(wanted, parent));
      }
    }
  }

  private static boolean isGeneric(DeclaredType type) {
    return !type.getTypeArguments().isEmpty() || type.getEnclosingType().getKind() != TypeKind.NONE;
  }

  /** The type that a variable stands for, if it was found. */
  public @Nullable TypeMirror of(Element variable) {
    return found.get(variable);
  }

  /** Forgets the variables that are bound to themselves. */
  public void forgetUnsolved() {
    found
        .entrySet()
        .removeIf(
            entry ->
                entry.getValue() instanceof TypeVariable variable
                    && variable.asElement().equals(entry.getKey()));
  }

  /** A type at these bindings. A variable with none becomes a wildcard. */
  public TypeMirror substitute(TypeMirror type) {
    if (type instanceof TypeVariable variable) {
      return found.getOrDefault(variable.asElement(), types.getWildcardType(null, null));
    }
    // An inner class cannot be instantiated apart from its outer type, and is no record anyway.
    if (type instanceof DeclaredType declared
        && declared.getEnclosingType().getKind() == TypeKind.NONE
        && declared.asElement() instanceof TypeElement element) {
      return types.getDeclaredType(
          element,
          declared.getTypeArguments().stream().map(this::substitute).toArray(TypeMirror[]::new));
    }
    return type;
  }

  private static @Nullable TypeMirror bound(WildcardType wildcard) {
    return wildcard.getExtendsBound() != null
        ? wildcard.getExtendsBound()
        : wildcard.getSuperBound();
  }
}
