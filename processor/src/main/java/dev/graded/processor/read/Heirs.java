package dev.graded.processor.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Finds a name for a visible member type of a hidden class, such as a public record in a
 * package-private base class: that of a visible subclass, which inherits it.
 */
record Heirs(Elements elements, Target target) {
  /** The classes whose simple names lead to {@code type}, from the inside out, if there are any. */
  Optional<List<TypeElement>> pathTo(TypeElement type) {
    List<TypeElement> path = new ArrayList<>();
    List<TypeElement> nesting = Mirrors.nesting(type);
    for (int i = 0; i + 1 < nesting.size() && target.mayUse(nesting.get(i)); i++) {
      TypeElement member = nesting.get(i);
      path.add(member);
      for (TypeElement heir : candidates(nesting.get(nesting.size() - 1))) {
        if (target.canName(heir)
            && owners(heir, member.getSimpleName()).equals(Set.of(nesting.get(i + 1)))) {
          path.addAll(Mirrors.nesting(heir));
          return Optional.of(path);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The classes that can extend a hidden one in {@code topLevel}, by name. Our own package is not
   * listed, since that would load the twins of an earlier build.
   */
  private Collection<TypeElement> candidates(TypeElement topLevel) {
    Deque<TypeElement> pending = new ArrayDeque<>(List.of(topLevel));
    if (!target.contains(topLevel)) {
      pending.addAll(ElementFilter.typesIn(elements.getPackageOf(topLevel).getEnclosedElements()));
    }
    Map<String, TypeElement> byName = new TreeMap<>();
    while (!pending.isEmpty()) {
      TypeElement next = pending.remove();
      if (byName.put(Mirrors.qualifiedName(next), next) == null) {
        pending.addAll(ElementFilter.typesIn(next.getEnclosedElements()));
      }
    }
    return byName.values();
  }

  /** The nearest classes, from {@code type} upwards, that declare a member type of that name. */
  private static Set<TypeElement> owners(TypeElement type, CharSequence name) {
    for (TypeElement member : ElementFilter.typesIn(type.getEnclosedElements())) {
      if (member.getSimpleName().contentEquals(name)) {
        return Set.of(type);
      }
    }
    Set<TypeElement> owners = new HashSet<>();
    for (TypeMirror parent : Mirrors.parents(type)) {
      if (parent.getKind() == TypeKind.DECLARED) {
        owners.addAll(owners(Mirrors.element(parent), name));
      }
    }
    return owners;
  }
}
