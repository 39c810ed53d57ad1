package dev.graded.processor.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What a class inherits. */
final class Ancestry {
  private final Types types;
  private final Elements elements;
  private final Map<Element, Set<TypeElement>> lines = new HashMap<>();
  private final Map<Element, Boolean> linear = new HashMap<>();
  private final Map<Element, Optional<ExecutableElement>> functions = new HashMap<>();

  Ancestry(Types types, Elements elements) {
    this.types = types;
    this.elements = elements;
  }

  /** A class and all of its supertypes, nearest first. */
  Set<TypeElement> of(Element element) {
    Set<TypeElement> line = lines.get(element);
    if (line == null) {
      line = new LinkedHashSet<>();
      // Stored before it is filled, since erroneous code may inherit in a circle.
      lines.put(element, line);
      if (element instanceof TypeElement type) {
        line.add(type);
        List<TypeMirror> parents = new ArrayList<>(type.getInterfaces());
        parents.add(0, type.getSuperclass());
        for (TypeMirror parent : parents) {
          if (parent.getKind() == TypeKind.DECLARED) {
            line.addAll(of(((DeclaredType) parent).asElement()));
          }
        }
      }
    }
    return line;
  }

  /** The supertypes of a class type, or of the bounds of a variable. */
  Set<TypeElement> of(TypeMirror mirror) {
    TypeMirror type = Mirrors.upper(mirror);
    if (type.getKind() == TypeKind.INTERSECTION) {
      Set<TypeElement> all = new LinkedHashSet<>();
      ((IntersectionType) type).getBounds().forEach(bound -> all.addAll(of(bound)));
      return all;
    }
    return type.getKind() == TypeKind.DECLARED ? of(((DeclaredType) type).asElement()) : Set.of();
  }

  /** Subtyping, with type arguments left aside. */
  boolean isSubtype(TypeMirror sub, TypeMirror parent) {
    return Mirrors.upper(parent) instanceof DeclaredType type
        && (of(sub).contains(type.asElement()) || Marks.named(type.asElement(), Marks.OBJECT));
  }

  boolean isLinear(Element element) {
    Boolean known = linear.get(element);
    if (known == null) {
      known = false;
      for (TypeElement type : of(element)) {
        known |= !Mirrors.inJdk(type) && Marks.linear(type);
      }
      linear.put(element, known);
    }
    return known;
  }

  boolean isLinear(TypeMirror mirror) {
    TypeMirror type = Mirrors.upper(mirror);
    return type.getKind() == TypeKind.INTERSECTION
        ? ((IntersectionType) type).getBounds().stream().anyMatch(this::isLinear)
        : type instanceof DeclaredType declared && isLinear(declared.asElement());
  }

  boolean isCloseable(TypeMirror type) {
    return of(type).stream().anyMatch(parent -> Marks.named(parent, "java.lang.AutoCloseable"));
  }

  /** The methods of a name in the given classes. */
  static List<ExecutableElement> methods(Set<TypeElement> classes, CharSequence name) {
    List<ExecutableElement> found = new ArrayList<>();
    for (TypeElement type : classes) {
      for (Element member : type.getEnclosedElements()) {
        if (member instanceof ExecutableElement method
            && method.getSimpleName().contentEquals(name)) {
          found.add(method);
        }
      }
    }
    return found;
  }

  /** The methods that {@code method} overrides as a member of {@code type}. */
  List<ExecutableElement> overridden(ExecutableElement method, TypeElement type) {
    return methods(of(type), method.getSimpleName()).stream()
        .filter(other -> elements.overrides(method, other, type))
        .toList();
  }

  /** The method that a lambda of this type implements. */
  @Nullable ExecutableElement function(TypeMirror type) {
    Element element = types.asElement(type);
    return element == null
        ? null
        : functions.computeIfAbsent(element, key -> findFunction(type)).orElse(null);
  }

  private Optional<ExecutableElement> findFunction(TypeMirror type) {
    for (TypeElement owner : of(type)) {
      for (ExecutableElement method : ElementFilter.methodsIn(elements.getAllMembers(owner))) {
        if (method.getModifiers().contains(Modifier.ABSTRACT)
            && !Contract.observes(method)
            && methods(of(owner), method.getSimpleName()).stream()
                .noneMatch(other -> elements.overrides(other, method, owner))) {
          return Optional.of(method);
        }
      }
    }
    return Optional.empty();
  }
}
