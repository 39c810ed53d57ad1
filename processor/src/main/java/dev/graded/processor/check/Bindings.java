package dev.graded.processor.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Recovers type arguments by matching declared types against actual ones. */
final class Bindings {
  final Map<Element, TypeMirror> found = new HashMap<>();
  private final Types types;

  Bindings(Types types) {
    this.types = types;
  }

  void match(List<? extends TypeMirror> declared, List<? extends TypeMirror> actual) {
    for (int i = 0; i < Math.min(declared.size(), actual.size()); i++) {
      match(declared.get(i), actual.get(i));
    }
  }

  void match(TypeMirror declared, TypeMirror actual) {
    if (declared instanceof TypeVariable variable) {
      found.putIfAbsent(variable.asElement(), actual);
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
        && GradeTerms.upper(actual) instanceof DeclaredType given) {
      if (wanted.asElement().equals(given.asElement())) {
        match(wanted.getTypeArguments(), given.getTypeArguments());
        match(wanted.getEnclosingType(), given.getEnclosingType());
      } else if (!wanted.getTypeArguments().isEmpty()) {
        types.directSupertypes(given).forEach(parent -> match(wanted, parent));
      }
    }
  }

  private static @Nullable TypeMirror bound(WildcardType wildcard) {
    return wildcard.getExtendsBound() != null
        ? wildcard.getExtendsBound()
        : wildcard.getSuperBound();
  }
}
