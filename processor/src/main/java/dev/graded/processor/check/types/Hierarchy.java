package dev.graded.processor.check.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** What a class inherits. */
public final class Hierarchy {
  private final Elements elements;
  private final Map<Element, Set<TypeElement>> lines = new HashMap<>();
  private final Map<Element, Optional<ExecutableElement>> closes = new HashMap<>();
  private final Map<Element, Map<Name, List<ExecutableElement>>> byName = new HashMap<>();
  private final Set<TypeElement> unchecked = new LinkedHashSet<>();
  private final Map<Element, Optional<ExecutableElement>> functions = new HashMap<>();

  public Hierarchy(Elements elements) {
    this.elements = elements;
  }

  /** A class and all of its supertypes, nearest first. */
  public Set<TypeElement> of(Element element) {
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
            for (TypeElement ancestor : List.copyOf(of(((DeclaredType) parent).asElement()))) {
              // A supertype that two parents share comes after both.
              line.remove(ancestor);
              line.add(ancestor);
            }
          }
        }
      }
    }
    return line;
  }

  /** The supertypes of a class type, or of the bounds of a variable. */
  public Set<TypeElement> of(TypeMirror mirror) {
    TypeMirror type = JavaTypes.upper(mirror);
    if (type.getKind() == TypeKind.INTERSECTION) {
      Set<TypeElement> all = new LinkedHashSet<>();
      ((IntersectionType) type).getBounds().forEach(bound -> all.addAll(of(bound)));
      return all;
    }
    return type.getKind() == TypeKind.DECLARED ? of(((DeclaredType) type).asElement()) : Set.of();
  }

  /** Subtyping, with type arguments left aside. */
  public boolean isSubtype(TypeMirror sub, TypeMirror parent) {
    TypeMirror type = JavaTypes.upper(parent);
    if (type.getKind() == TypeKind.INTERSECTION) {
      return ((IntersectionType) type).getBounds().stream().allMatch(each -> isSubtype(sub, each));
    }
    return type instanceof DeclaredType declared
        && (of(sub).contains(declared.asElement()) || JavaTypes.is(type, JavaTypes.OBJECT));
  }

  public boolean inherits(TypeMirror type, String name) {
    for (TypeElement parent : of(type)) {
      if (JavaTypes.named(parent, name)) {
        return true;
      }
    }
    return false;
  }

  /** Whether every instance of the class is of the type. */
  public boolean isAlways(Element element, TypeMirror type) {
    if (isSubtype(element.asType(), type)) {
      return true;
    }
    List<Element> subtypes = permitted(element);
    return element.getModifiers().contains(Modifier.ABSTRACT)
        && !subtypes.isEmpty()
        && subtypes.stream().allMatch(subtype -> isAlways(subtype, type));
  }

  /** Whether some instance of the class may be of the type. */
  public boolean mayBe(Element element, TypeMirror type) {
    if (isSubtype(element.asType(), type) || isSubtype(type, element.asType())) {
      return true;
    }
    if (!(JavaTypes.upper(type) instanceof DeclaredType declared)) {
      return false;
    }
    if (element.getModifiers().contains(Modifier.SEALED)) {
      return permitted(element).stream().anyMatch(subtype -> mayBe(subtype, type));
    }
    Element other = declared.asElement();
    if (other.getModifiers().contains(Modifier.SEALED)) {
      return permitted(other).stream().anyMatch(subtype -> mayBe(element, subtype.asType()));
    }
    return !element.getModifiers().contains(Modifier.FINAL)
        && !other.getModifiers().contains(Modifier.FINAL)
        && (element.getKind().isInterface() || other.getKind().isInterface());
  }

  /** The classes in a sealed family that may have instances, or else the class itself. */
  public Set<Element> constructors(Element element) {
    List<Element> subtypes = permitted(element);
    Set<Element> found = new LinkedHashSet<>();
    if (subtypes.isEmpty() || !element.getModifiers().contains(Modifier.ABSTRACT)) {
      found.add(element);
    }
    subtypes.forEach(subtype -> found.addAll(constructors(subtype)));
    return found;
  }

  /** The direct subtypes of a sealed type. */
  public List<Element> permitted(Element element) {
    List<Element> subtypes = new ArrayList<>();
    if (element instanceof TypeElement sealed && JavaTypes.opens(element)) {
      for (TypeMirror each : sealed.getPermittedSubclasses()) {
        if (each.getKind() == TypeKind.DECLARED
            && !of(element).contains(((DeclaredType) each).asElement())) {
          subtypes.add(((DeclaredType) each).asElement());
        }
      }
    }
    return subtypes;
  }

  /** The methods of a name in the given classes. */
  public static List<ExecutableElement> methods(Set<TypeElement> classes, CharSequence name) {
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

  /** The method by which try-with-resources closes a value of the type. */
  public @Nullable ExecutableElement closeOf(TypeMirror type) {
    TypeMirror bound = JavaTypes.upper(type);
    return (bound.getKind() == TypeKind.DECLARED
            ? closes.computeIfAbsent(((DeclaredType) bound).asElement(), key -> findClose(type))
            : findClose(type))
        .orElse(null);
  }

  private Optional<ExecutableElement> findClose(TypeMirror type) {
    return methods(of(type), "close").stream()
        .filter(method -> method.getParameters().isEmpty())
        .findFirst();
  }

  /** The roots of the exceptions that no method need declare. */
  public Set<TypeElement> unchecked() {
    if (unchecked.isEmpty()) {
      unchecked.add(elements.getTypeElement("java.lang.RuntimeException"));
      unchecked.add(elements.getTypeElement("java.lang.Error"));
    }
    return unchecked;
  }

  /** The methods of a name that a class itself declares. */
  public List<ExecutableElement> declared(TypeElement type, Name name) {
    return byName
        .computeIfAbsent(
            type,
            key ->
                ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                    .collect(Collectors.groupingBy(Element::getSimpleName)))
        .getOrDefault(name, List.of());
  }

  /** The methods that {@code method} overrides as a member of {@code type}. */
  public List<ExecutableElement> overridden(ExecutableElement method, TypeElement type) {
    List<ExecutableElement> found = new ArrayList<>();
    for (TypeElement owner : of(type)) {
      for (ExecutableElement other : declared(owner, method.getSimpleName())) {
        if (elements.overrides(method, other, type)) {
          found.add(other);
        }
      }
    }
    return found;
  }

  /** The method that a lambda of this type implements. */
  public @Nullable ExecutableElement function(TypeMirror type) {
    return type instanceof DeclaredType declared
        ? functions.computeIfAbsent(declared.asElement(), key -> findFunction(type)).orElse(null)
        : null;
  }

  private Optional<ExecutableElement> findFunction(TypeMirror type) {
    for (TypeElement owner : of(type)) {
      for (ExecutableElement method : ElementFilter.methodsIn(elements.getAllMembers(owner))) {
        if (method.getModifiers().contains(Modifier.ABSTRACT)
            && !restatesObject(method, owner)
            && methods(of(owner), method.getSimpleName()).stream()
                .noneMatch(other -> elements.overrides(other, method, owner))) {
          return Optional.of(method);
        }
      }
    }
    return Optional.empty();
  }

  private boolean restatesObject(ExecutableElement method, TypeElement owner) {
    return methods(Set.of(elements.getTypeElement(JavaTypes.OBJECT)), method.getSimpleName())
        .stream()
        .anyMatch(
            other ->
                other.getModifiers().contains(Modifier.PUBLIC)
                    && elements.overrides(method, other, owner));
  }
}
