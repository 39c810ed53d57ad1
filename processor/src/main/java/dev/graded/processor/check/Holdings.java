package dev.graded.processor.check;

import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Which types are tracked, and the parts that records and sealed types hold. */
final class Holdings {
  /** A component of a constructor; the empty name is a constructor that is itself a resource. */
  record Part(Element constructor, String name, TypeMirror type, boolean linear) {}

  private final Types types;
  private final Map<Element, Boolean> linear = new HashMap<>();
  private final Map<Element, Optional<Budget>> plain = new HashMap<>();

  Holdings(Types types) {
    this.types = types;
  }

  @Nullable Budget budget(TypeMirror mirror, Facts facts) {
    if (!(GradeTerms.upper(mirror) instanceof DeclaredType type)) {
      return null;
    }
    if (!type.getTypeArguments().isEmpty()) {
      return compute(type, facts);
    }
    return plain
        .computeIfAbsent(type.asElement(), key -> Optional.ofNullable(compute(type, facts)))
        .orElse(null);
  }

  /** The budget of a variable that may carry {@code @Linear} or {@code @Uses}. */
  @Nullable Budget budget(TypeMirror type, @Nullable Usage mark, Facts facts) {
    Budget own = budget(type, facts);
    if (mark == null
        || mark.equals(Marks.ANY)
        || (own != null && own.min() > 0 && !own.reusable() && mark.equals(Marks.ONCE))) {
      return own;
    }
    boolean resource = isLinear(type) || isCloseable(type);
    return Budget.of(
        resource ? Budget.Kind.RESOURCE : Budget.Kind.COUNTED,
        mark,
        mark.equals(Marks.ONCE) ? "@Linear (Once)" : "marked @Uses(" + mark + ")");
  }

  private @Nullable Budget compute(DeclaredType type, Facts facts) {
    if (isAtom(type)) {
      return atom(type, facts);
    }
    if (!opens(type.asElement())) {
      return null;
    }
    List<Budget> found = new ArrayList<>();
    collect(type, facts, new HashSet<>(), new ArrayList<>(), found);
    boolean owed = found.stream().anyMatch(part -> part.min() > 0);
    boolean bounded = found.stream().anyMatch(part -> !part.reusable());
    return owed || bounded
        ? Budget.of(
            Budget.Kind.HOLDER,
            new Usage(owed ? 1 : 0, bounded ? 1 : Uses.UNBOUNDED),
            "a "
                + type.asElement().getSimpleName()
                + " with a part that is "
                + found.get(0).rule().split(", so it|, so without", 2)[0])
        : null;
  }

  private boolean isAtom(DeclaredType type) {
    return Marks.named(type.asElement(), GradeTerms.BOX) || isLinear(type);
  }

  private @Nullable Budget atom(DeclaredType type, Facts facts) {
    return isLinear(type)
        ? Budget.of(
            Budget.Kind.RESOURCE,
            Marks.ONCE,
            "a @Linear " + type.asElement().getSimpleName() + " (Once)")
        : Budget.box(GradeTerms.argumentOf(type), facts);
  }

  private void collect(
      DeclaredType type,
      Facts facts,
      Set<String> seen,
      List<DeclaredType> stack,
      List<Budget> found) {
    if (isAtom(type)) {
      Optional.ofNullable(atom(type, facts)).ifPresent(found::add);
      return;
    }
    if (!opens(type.asElement())) {
      return;
    }
    // A non-regular type grows for ever, but shows nothing new after a few rounds.
    String key = type.toString();
    long growth =
        stack.stream()
            .filter(
                outer ->
                    outer.asElement().equals(type.asElement())
                        && outer.toString().length() < key.length())
            .count();
    if (growth > 2 || !seen.add(key)) {
      return;
    }
    stack.add(type);
    for (Part part : parts(type)) {
      if (part.linear()) {
        found.add(Budget.of(Budget.Kind.COUNTED, Marks.ONCE, "@Linear"));
      } else if (GradeTerms.upper(part.type()) instanceof DeclaredType inner) {
        collect(inner, facts, seen, stack, found);
      }
    }
    stack.remove(stack.size() - 1);
  }

  private static boolean opens(Element element) {
    return element.getKind() == ElementKind.RECORD
        || (element.getKind() != ElementKind.ENUM
            && element.getModifiers().contains(Modifier.SEALED));
  }

  List<Part> parts(TypeMirror mirror) {
    List<Part> parts = new ArrayList<>();
    if (!(GradeTerms.upper(mirror) instanceof DeclaredType type)
        || !(type.asElement() instanceof TypeElement element)) {
      return parts;
    }
    if (isLinear(type)) {
      parts.add(new Part(element, "", type, false));
    } else if (element.getKind() == ElementKind.RECORD) {
      // The private field is the one place where a class file surely keeps the annotations.
      for (VariableElement field : ElementFilter.fieldsIn(element.getEnclosedElements())) {
        if (!field.getModifiers().contains(Modifier.STATIC) && !Marks.borrowed(field)) {
          parts.add(
              new Part(
                  element,
                  field.getSimpleName().toString(),
                  types.asMemberOf(type, field),
                  Marks.linear(field)));
        }
      }
    } else if (opens(element)) {
      for (TypeMirror permitted : element.getPermittedSubclasses()) {
        if (permitted.getKind() == TypeKind.DECLARED
            && types.asElement(permitted) instanceof TypeElement subtype) {
          parts.addAll(parts(instantiate(subtype, type)));
        }
      }
    }
    return parts;
  }

  private TypeMirror instantiate(TypeElement subtype, DeclaredType parent) {
    Bindings bindings = new Bindings(types);
    types.directSupertypes(subtype.asType()).stream()
        .filter(direct -> parent.asElement().equals(types.asElement(direct)))
        .forEach(direct -> bindings.match(direct, parent));
    return types.getDeclaredType(
        subtype,
        subtype.getTypeParameters().stream()
            .map(
                parameter ->
                    bindings.found.getOrDefault(parameter, types.getWildcardType(null, null)))
            .toArray(TypeMirror[]::new));
  }

  /** Whether an untracked type can stand for a tracked value. */
  boolean mayHide(TypeMirror type) {
    return budget(type, Facts.NONE) == null
        && (type.getKind() == TypeKind.TYPEVAR || isCloseable(type));
  }

  private boolean isCloseable(TypeMirror type) {
    return inherits(type, element -> Marks.named(element, "java.lang.AutoCloseable"));
  }

  private boolean isLinear(TypeMirror mirror) {
    return mirror instanceof DeclaredType type
        && linear.computeIfAbsent(type.asElement(), key -> inherits(key.asType(), Marks::linear));
  }

  private boolean inherits(TypeMirror mirror, Predicate<Element> test) {
    TypeMirror type = GradeTerms.upper(mirror);
    return (type.getKind() == TypeKind.DECLARED || type.getKind() == TypeKind.INTERSECTION)
        && (test.test(types.asElement(type))
            || types.directSupertypes(type).stream().anyMatch(parent -> inherits(parent, test)));
  }
}
