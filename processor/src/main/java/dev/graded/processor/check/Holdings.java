package dev.graded.processor.check;

import static java.util.Objects.requireNonNull;

import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Which types are tracked, and the parts that records and sealed types hold. */
final class Holdings {
  /** A component of a constructor; the empty name is a constructor that is itself a resource. */
  record Part(Element constructor, String name, TypeMirror type, boolean linear) {}

  /** A type met on the way down, with its size and the type that holds it. */
  private record Step(DeclaredType type, int size, @Nullable Step holder) {}

  private final Types types;
  private final Ancestry ancestry;
  private final Reach reach;
  private final GradeTerms grades;
  private final Map<List<Object>, Optional<Budget>> budgets = new HashMap<>();
  private final Map<List<Object>, List<Part>> parts = new HashMap<>();

  Holdings(Types types, Ancestry ancestry, Reach reach, GradeTerms grades) {
    this.types = types;
    this.ancestry = ancestry;
    this.reach = reach;
    this.grades = grades;
  }

  /** What a value of the type allows, or null if it is not tracked. */
  @Nullable Budget budget(TypeMirror mirror, Facts facts) {
    if (!reach.concerns(mirror) || !(Mirrors.upper(mirror) instanceof DeclaredType type)) {
      return null;
    }
    List<Object> key = key(type);
    key.add(facts);
    Optional<Budget> budget = budgets.get(key);
    if (budget == null) {
      budget = Optional.ofNullable(isAtom(type) ? atom(type, facts) : holder(type, facts));
      budgets.put(key, budget);
    }
    return budget.orElse(null);
  }

  /** The budget of a variable that may carry {@code @Linear} or {@code @Uses}. */
  @Nullable Budget budget(TypeMirror type, @Nullable Usage mark, Facts facts) {
    Budget own = budget(type, facts);
    if (mark == null
        || mark.equals(Marks.ANY)
        || (own != null && own.min() > 0 && !own.reusable() && mark.equals(Marks.ONCE))) {
      return own;
    }
    return Budget.of(
        ancestry.isLinear(type) || ancestry.isCloseable(type)
            ? Budget.Kind.RESOURCE
            : Budget.Kind.COUNTED,
        mark,
        mark.equals(Marks.ONCE) ? "@Linear (Once)" : "marked @Uses(" + mark + ")");
  }

  /** Whether an untracked type can stand for a value that the caller tracks. */
  boolean mayHide(TypeMirror type) {
    return type.getKind() == TypeKind.TYPEVAR
        || Mirrors.is(type, Marks.OBJECT)
        || ancestry.isCloseable(type);
  }

  private boolean isAtom(DeclaredType type) {
    return Mirrors.is(type, Marks.BOX) || ancestry.isLinear(type);
  }

  private @Nullable Budget atom(DeclaredType type, Facts facts) {
    return Mirrors.is(type, Marks.BOX)
        ? Budget.box(grades.argumentOf(type), facts)
        : Budget.of(
            Budget.Kind.RESOURCE,
            Marks.ONCE,
            "a @Linear " + type.asElement().getSimpleName() + " (Once)");
  }

  private @Nullable Budget holder(DeclaredType root, Facts facts) {
    List<Budget> found = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    Deque<Step> work = new ArrayDeque<>(List.of(new Step(root, key(root).size(), null)));
    while (!work.isEmpty()) {
      Step step = work.pop();
      for (Part part : parts(step.type)) {
        if (part.linear) {
          found.add(requireNonNull(budget(types.getNullType(), Marks.ONCE, facts)));
        } else if (reach.concerns(part.type)
            && Mirrors.upper(part.type) instanceof DeclaredType inner) {
          List<Object> key = key(inner);
          Step next = new Step(inner, key.size(), step);
          if (isAtom(inner)) {
            Optional.ofNullable(budget(inner, facts)).ifPresent(found::add);
          } else if (seen.add(key) && !keepsGrowing(next)) {
            work.add(next);
          }
        }
      }
    }
    Optional<Budget> owed = found.stream().filter(part -> part.min() > 0).findFirst();
    Optional<Budget> bounded = found.stream().filter(part -> !part.reusable()).findFirst();
    return owed.or(() -> bounded)
        .map(
            part ->
                Budget.of(
                    Budget.Kind.HOLDER,
                    new Usage(owed.isPresent() ? 1 : 0, bounded.isPresent() ? 1 : Uses.UNBOUNDED),
                    "of type "
                        + root.asElement().getSimpleName()
                        + ", with a part that is "
                        + part.what()))
        .orElse(null);
  }

  // A non-regular type grows for ever, but shows nothing new after a few rounds.
  private static boolean keepsGrowing(Step step) {
    int smaller = 0;
    for (Step outer = step.holder; outer != null && step.size > 1; outer = outer.holder) {
      if (outer.size < step.size && outer.type.asElement().equals(step.type.asElement())) {
        smaller++;
      }
    }
    return smaller > 2;
  }

  /** The parts of a record, or of all the constructors of a sealed type. */
  List<Part> parts(TypeMirror mirror) {
    if (!(Mirrors.upper(mirror) instanceof DeclaredType type)) {
      return List.of();
    }
    return parts.computeIfAbsent(
        key(type),
        key -> {
          Map<List<Object>, Part> found = new LinkedHashMap<>();
          addParts(type, Set.of(), found);
          return List.copyOf(found.values());
        });
  }

  // Keyed, because one record may be reached through two sealed subtypes. A component behind a
  // common accessor is taken by the sealed type, as one part.
  private void addParts(DeclaredType type, Set<String> taken, Map<List<Object>, Part> found) {
    Element element = type.asElement();
    if (ancestry.isLinear(element)) {
      found.put(List.of(element), new Part(element, "", type, false));
    } else if (element instanceof TypeElement sealed && Mirrors.opens(element)) {
      for (VariableElement field : Mirrors.components(element)) {
        String name = field.getSimpleName().toString();
        if (!Marks.borrowed(field) && !taken.contains(name)) {
          found.put(
              List.of(element, name),
              new Part(element, name, types.asMemberOf(type, field), Marks.linear(field)));
        }
      }
      Set<String> common = new HashSet<>(taken);
      for (ExecutableElement method : ElementFilter.methodsIn(element.getEnclosedElements())) {
        String name = method.getSimpleName().toString();
        if (Mirrors.isCommonAccessor(method)
            && types.asMemberOf(type, method) instanceof ExecutableType accessor
            && reach.concerns(accessor.getReturnType())
            && common.add(name)) {
          found.put(
              List.of(element, name), new Part(element, name, accessor.getReturnType(), false));
        }
      }
      for (TypeMirror permitted : sealed.getPermittedSubclasses()) {
        if (permitted.getKind() == TypeKind.DECLARED
            && types.asElement(permitted) instanceof TypeElement subtype
            && !ancestry.of(element).contains(subtype)) {
          addParts(instantiate(subtype, type), common, found);
        }
      }
    }
  }

  private DeclaredType instantiate(TypeElement subtype, DeclaredType parent) {
    Bindings bindings = new Bindings(types);
    types.directSupertypes(subtype.asType()).stream()
        .filter(direct -> parent.asElement().equals(types.asElement(direct)))
        .forEach(direct -> bindings.match(direct, parent));
    return (DeclaredType) bindings.substitute(subtype.asType());
  }

  /** The classes and variables of a type in prefix order, as mirrors have no useful equality. */
  private static List<Object> key(TypeMirror type) {
    List<Object> key = new ArrayList<>();
    addKey(type, key);
    return key;
  }

  private static void addKey(TypeMirror type, List<Object> key) {
    if (type instanceof DeclaredType declared) {
      key.add(declared.asElement());
      for (TypeMirror argument : declared.getTypeArguments()) {
        addKey(argument, key);
      }
    } else if (type instanceof TypeVariable variable) {
      key.add(variable.asElement());
    } else {
      key.add(type.getKind());
      if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
        addKey(wildcard.getExtendsBound(), key);
      }
    }
  }
}
