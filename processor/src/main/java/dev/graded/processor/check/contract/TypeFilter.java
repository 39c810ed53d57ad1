package dev.graded.processor.check.contract;

import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** A quick test that rules out the types which hold nothing that is tracked. */
public final class TypeFilter {
  /** How many bounds of variables are followed in a row: {@code T extends Comparable<T>} loops. */
  private static final int BOUNDS = 2;

  private final ClassContracts classes;
  private final boolean strict;
  private final Map<Element, Boolean> known = new HashMap<>();
  private final Map<Element, List<Element>> held = new HashMap<>();
  private final IdentityHashMap<TypeMirror, Boolean> answers = new IdentityHashMap<>();
  private final Predicate<Element> reaches = this::reaches;

  TypeFilter(ClassContracts classes, boolean strict) {
    this.classes = classes;
    this.strict = strict;
  }

  /** Whether the type names a box or a resource, or a class that may hold one. */
  public boolean concerns(TypeMirror type) {
    // Every name in a program comes here, so the common cases are kept small for the JIT too.
    TypeKind kind = type.getKind();
    if (kind.isPrimitive() || kind == TypeKind.VOID || kind == TypeKind.PACKAGE) {
      return false;
    }
    Boolean answer = answers.get(type);
    if (answer == null) {
      answer = names(type, BOUNDS, reaches);
      answers.put(type, answer);
    }
    return answer;
  }

  private static boolean names(@Nullable TypeMirror type, int bounds, Predicate<Element> test) {
    if (type == null) {
      return false;
    }
    return switch (type.getKind()) {
      case DECLARED ->
          test.test(((DeclaredType) type).asElement())
              || anyNames(((DeclaredType) type).getTypeArguments(), bounds, test);
      case INTERSECTION -> anyNames(((IntersectionType) type).getBounds(), bounds, test);
      case ARRAY -> names(((ArrayType) type).getComponentType(), bounds, test);
      case WILDCARD ->
          names(((WildcardType) type).getExtendsBound(), bounds, test)
              || names(((WildcardType) type).getSuperBound(), bounds, test);
      case TYPEVAR -> bounds > 0 && names(JavaTypes.upper(type), bounds - 1, test);
      default -> false;
    };
  }

  private static boolean anyNames(
      List<? extends TypeMirror> types, int bounds, Predicate<Element> test) {
    for (TypeMirror type : types) {
      if (names(type, bounds, test)) {
        return true;
      }
    }
    return false;
  }

  private boolean reaches(Element start) {
    Boolean answer = known.get(start);
    if (answer != null) {
      return answer;
    }
    Set<Element> seen = new HashSet<>(List.of(start));
    Deque<Element> work = new ArrayDeque<>(seen);
    while (!work.isEmpty()) {
      Element element = work.pop();
      Boolean earlier = known.get(element);
      if (earlier != null ? earlier : tracked(element)) {
        known.put(start, true);
        return true;
      }
      if (earlier == null) {
        for (Element next : held.computeIfAbsent(element, TypeFilter::heldBy)) {
          if (seen.add(next)) {
            work.add(next);
          }
        }
      }
    }
    for (Element element : seen) {
      known.put(element, false);
    }
    return false;
  }

  private boolean tracked(Element element) {
    return classes.isLinear(element)
        || (strict && (classes.isCloseable(element.asType()) || classes.needsClosing(element)))
        || (!JavaTypes.inJdk(element)
            && (JavaTypes.named(element, JavaTypes.BOX)
                || JavaTypes.named(element, JavaTypes.MEET)
                || JavaTypes.components(element).stream().anyMatch(Annotated::linear)));
  }

  private static List<Element> heldBy(Element element) {
    List<Element> named = new ArrayList<>();
    if (element instanceof TypeElement type && !JavaTypes.inJdk(type) && JavaTypes.opens(type)) {
      Predicate<Element> collect = each -> !named.add(each);
      anyNames(type.getPermittedSubclasses(), BOUNDS, collect);
      anyNames(JavaTypes.typesOf(JavaTypes.components(type)), BOUNDS, collect);
    }
    return named;
  }
}
