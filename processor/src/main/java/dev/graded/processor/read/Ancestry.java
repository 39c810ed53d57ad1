package dev.graded.processor.read;

import dev.graded.Linear;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** What each class inherits, worked out once in a round. */
final class Ancestry {
  /**
   * What holds for a class and its supertypes together.
   *
   * @param names their qualified names
   * @param linear whether any of them is {@code @Linear}
   * @param missing those that the compiler cannot find
   */
  record Line(Set<String> names, boolean linear, List<TypeMirror> missing) {
    /**
     * Whether a class of that name is among them.
     *
     * @throws Unreadable if only a missing supertype could tell
     */
    boolean has(String name) {
      if (names.contains(name)) {
        return true;
      }
      for (TypeMirror type : missing) {
        Mirrors.requirePresent(type);
      }
      return false;
    }
  }

  private final Map<TypeElement, Line> lines = new HashMap<>();

  Line of(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    Line line = lines.get(element);
    if (line == null) {
      Set<String> names = new HashSet<>(Set.of(Mirrors.qualifiedName(type)));
      boolean linear = Annotations.has(element, Linear.class);
      List<TypeMirror> missing = new ArrayList<>();
      for (TypeMirror parent : Mirrors.parents(element)) {
        if (parent.getKind() == TypeKind.ERROR) {
          missing.add(parent);
        } else if (parent.getKind() == TypeKind.DECLARED) {
          Line above = of((DeclaredType) parent);
          names.addAll(above.names());
          missing.addAll(above.missing());
          linear |= above.linear();
        }
      }
      line = new Line(names, linear, missing);
      lines.put(element, line);
    }
    return line;
  }
}
