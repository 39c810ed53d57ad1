package dev.graded.processor.check.infer;

import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Which bodies of the compilation a call may run. */
final class Dispatch {
  /**
   * The bodies that can be read.
   *
   * @param complete whether the compilation has no other, such as a lambda's
   */
  record Targets(List<Member> bodies, boolean complete) {}

  private final Catalog catalog;
  private final Program program;
  private final Map<Element, List<TypeElement>> subtypes = new HashMap<>();
  private final Map<Element, Targets> known = new HashMap<>();

  Dispatch(Catalog catalog, Program program) {
    this.catalog = catalog;
    this.program = program;
  }

  /** The classes of the compilation below this one. */
  List<TypeElement> subtypes(Element type) {
    if (subtypes.isEmpty()) {
      for (TypeElement each : program.classes()) {
        for (TypeElement parent : catalog.hierarchy().of(each)) {
          List<TypeElement> below = subtypes.computeIfAbsent(parent, key -> new ArrayList<>());
          if (!parent.equals(each)) {
            below.add(each);
          }
        }
      }
    }
    return subtypes.getOrDefault(type, List.of());
  }

  Targets of(ExecutableElement method, boolean direct) {
    if (direct) {
      Member body = program.method(method);
      return new Targets(body == null ? List.of() : List.of(body), true);
    }
    return known.computeIfAbsent(method, key -> find(method));
  }

  // A method of a library has implementations that the compilation knows nothing of.
  private Targets find(ExecutableElement method) {
    Element owner = JavaTypes.owner(method);
    if (!catalog.isCompiled(owner)) {
      return new Targets(List.of(), false);
    }
    Set<ExecutableElement> methods = new LinkedHashSet<>(List.of(method));
    for (TypeElement type :
        method.getModifiers().contains(Modifier.PRIVATE)
            ? List.<TypeElement>of()
            : subtypes(owner)) {
      // A class may implement an interface by what it inherits from elsewhere.
      for (TypeElement from :
          type.getKind().isClass() && owner.getKind().isInterface()
              ? catalog.hierarchy().of(type)
              : Set.of(type)) {
        for (ExecutableElement other : catalog.hierarchy().declared(from, method.getSimpleName())) {
          if (catalog.elements().overrides(other, method, type)) {
            methods.add(other);
          }
        }
      }
    }
    List<Member> bodies = new ArrayList<>();
    boolean complete = true;
    for (ExecutableElement each : methods) {
      Member body = program.method(each);
      if (body != null) {
        bodies.add(body);
      } else {
        complete &= each.getModifiers().contains(Modifier.ABSTRACT) && !program.hasLambda(each);
      }
    }
    return new Targets(bodies, complete);
  }
}
