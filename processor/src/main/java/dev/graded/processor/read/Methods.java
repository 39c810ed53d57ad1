package dev.graded.processor.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Finds the methods that a class has. {@code Elements} is of no use for that: compilers differ in
 * the order of all members and in which overridden ones they list, and ECJ takes no interface from
 * a class file for a functional one.
 */
record Methods(TypeReader reader) {
  /** What every interface has from {@code Object}, whether or not it declares it again. */
  private static final Set<String> OF_OBJECT =
      Set.of("equals(java.lang.Object)", "hashCode()", "toString()");

  /** A method, with its types as a member of the class that was asked. */
  record Member(TypeElement owner, ExecutableElement element, ExecutableType type) {
    boolean is(Modifier modifier) {
      return element.getModifiers().contains(modifier);
    }
  }

  /**
   * Those that {@code filter} takes and that nothing overrides: the class's own first, by
   * signature.
   */
  List<Member> of(DeclaredType type, Predicate<ExecutableElement> filter) {
    List<Member> found = new ArrayList<>();
    // ECJ would answer for a subtype with the first method of that signature that it meets.
    for (DeclaredType seen : lineage(type, new LinkedHashMap<>())) {
      TypeElement owner = Mirrors.element(seen);
      List<Member> declared = new ArrayList<>();
      for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
        boolean inherited =
            !method.getModifiers().contains(Modifier.PRIVATE)
                && !(owner.getKind().isInterface()
                    && method.getModifiers().contains(Modifier.STATIC));
        if (filter.test(method) && (inherited || owner.equals(Mirrors.element(type)))) {
          declared.add(
              new Member(owner, method, (ExecutableType) reader.types().asMemberOf(seen, method)));
        }
      }
      declared.sort(Comparator.comparing(this::signature));
      found.addAll(declared);
    }
    List<Member> all = List.copyOf(found);
    found.removeIf(member -> all.stream().anyMatch(other -> overrides(other, member)));
    return found;
  }

  /** The one abstract method of an interface, if it has just one. */
  Optional<Member> functional(TypeElement type) {
    Member chosen = null;
    for (Member each : of((DeclaredType) type.asType(), method -> true)) {
      if (!each.is(Modifier.ABSTRACT) || OF_OBJECT.contains(signature(each))) {
        continue;
      }
      if (chosen != null && !signature(each).equals(signature(chosen))) {
        return Optional.empty();
      }
      if (chosen == null || !returnsSubtype(chosen, each)) {
        chosen = each;
      }
    }
    return Optional.ofNullable(chosen);
  }

  private boolean returnsSubtype(Member method, Member other) {
    TypeMirror result = method.type().getReturnType();
    return result.getKind() == TypeKind.VOID
        || reader.types().isSubtype(result, other.type().getReturnType());
  }

  private Collection<DeclaredType> lineage(
      DeclaredType type, Map<TypeElement, DeclaredType> found) {
    if (found.putIfAbsent(Mirrors.element(type), type) == null) {
      for (TypeMirror parent : reader.types().directSupertypes(type)) {
        if (parent.getKind() == TypeKind.DECLARED) {
          lineage((DeclaredType) parent, found);
        }
      }
    }
    return found.values();
  }

  private boolean overrides(Member method, Member other) {
    TypeElement owner = method.owner();
    TypeElement otherOwner = other.owner();
    return method.element().getSimpleName().contentEquals(other.element().getSimpleName())
        && !owner.equals(otherOwner)
        && reader
            .target()
            .ancestry
            .of((DeclaredType) owner.asType())
            .names()
            .contains(Mirrors.qualifiedName(otherOwner))
        && signature(method).equals(signature(other));
  }

  private String signature(Member method) {
    StringJoiner text = new StringJoiner(",", method.element().getSimpleName() + "(", ")");
    for (TypeMirror parameter : method.type().getParameterTypes()) {
      text.add(reader.erasedName(parameter));
    }
    return text.toString();
  }
}
