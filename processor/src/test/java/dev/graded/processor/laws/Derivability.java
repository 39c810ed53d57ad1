package dev.graded.processor.laws;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.graded.Box;
import dev.graded.Pair;
import dev.graded.Unit;
import dev.graded.processor.laws.Type.Container;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Bounds what the processor may decide from both sides. What it leaves out must have a cause among
 * the types that the family reaches, and what it derives must meet no obstacle in any value.
 */
final class Derivability {
  private final Generated code;
  private final Map<String, Family> families = new HashMap<>();

  Derivability(Generated code, List<Family> families) {
    this.code = code;
    families.forEach(family -> this.families.put(family.head().qualifiedName(), family));
  }

  void nothingIsLeftOutWithoutACause() {
    List<Type> reached = new ArrayList<>();
    reach(code.family(), new HashSet<>(), reached);
    boolean function =
        reached.stream().anyMatch(t -> t instanceof Type.Library l && l.isFunction());
    boolean box =
        reached.stream().anyMatch(t -> t instanceof Type.Library l && l.type() == Box.class);
    boolean set =
        reached.stream().anyMatch(t -> t instanceof Type.Items i && i.container() == Container.SET);
    boolean resource = reached.contains(new Type.Constant(Closeable.class));
    int elements = code.family().elements();

    derivedUnless("shapeOf", false);
    derivedUnless("drop", resource && !code.family().closeResources());
    derivedUnless("push", elements > 0 && (function || box));
    derivedUnless("pull", elements > 0 && (function || box || resource));
    derivedUnless("copyShape", elements > 0 && (function || box || resource || set));
    derivedUnless("map", elements == 0 || function);
    assertThat(code.has("pullMeet")).isEqualTo(code.has("pull") && elements > 1);
  }

  void nothingIsDerivedThroughAnObstacle(Term value) {
    if (!code.family().closeResources()) {
      leftOutIf(Equations.dropped(value).stream().anyMatch(Equations::isResource), "drop");
    }
    if (code.family().elements() == 0) {
      leftOutIf(true, "map");
      return;
    }
    leftOutIf(
        Equations.dropped(value).stream().anyMatch(Equations::isResource), "pull", "copyShape");
    leftOutIf(holdsElement(value, Term.Boxed.class::isInstance), "push", "pull", "copyShape");
    leftOutIf(holdsElement(value, Term.Lambda.class::isInstance), "pull");
    leftOutIf(
        holdsElement(value, t -> t instanceof Term.Items i && i.type() == Set.class), "copyShape");
    leftOutIf(
        value.contains(
            t ->
                t instanceof Term.Lambda lambda
                    && lambda.arguments().stream().anyMatch(a -> holdsElement(a, any -> true))),
        "map",
        "copyShape");
  }

  /** Push needs one use where it shows something, and nothing of a plain product of elements. */
  void pushAsksForOneUseJustWhereItShowsSomething(Term value, boolean pushedUnseen) {
    Family family = code.family();
    if (family.cases().size() > 1 || (family.elements() > 0 && shows(value))) {
      assertWithMessage("pushed under a grade that allows no use").that(pushedUnseen).isFalse();
    } else if (family.elements() == 0 || isPlain(family, Set.of())) {
      assertWithMessage("pushed a plain product").that(pushedUnseen).isTrue();
    }
  }

  private static boolean shows(Term term) {
    if (term instanceof Term.Lambda lambda) {
      return shows(lambda.result());
    }
    return term instanceof Term.Items
        || term instanceof Term.Choice
        || (term instanceof Term.Atom atom && atom.value() != null && atom.value() != Unit.UNIT)
        || term.parts().stream().anyMatch(Derivability::shows);
  }

  private boolean isPlain(Family family, Set<Family> around) {
    Set<Family> path = new HashSet<>(around);
    return path.add(family)
        && family.cases().size() == 1
        && family.elements() > 0
        && family.elements() == family.head().roles().size()
        && family.componentTypes().flatMap(Type::all).allMatch(type -> isPlain(type, path));
  }

  private boolean isPlain(Type type, Set<Family> path) {
    if (type instanceof Type.Mention mention) {
      return type.parts().stream().allMatch(Derivability::hasParameter)
          && isPlain(families.get(mention.family()), path);
    }
    return type instanceof Type.Parameter
        || type instanceof Type.Wildcard
        || type.equals(new Type.Constant(Unit.class))
        || (hasParameter(type) && type instanceof Type.Library pair && pair.type() == Pair.class);
  }

  /** What mentions no element is a constant, even if it is made of units. */
  private static boolean hasParameter(Type type) {
    return type.all().anyMatch(Type.Parameter.class::isInstance);
  }

  private static boolean holdsElement(Term value, Predicate<Term> around) {
    return value.contains(
        term -> around.test(term) && term.contains(Term.Element.class::isInstance));
  }

  private void reach(Family family, Set<Family> seen, List<Type> reached) {
    if (seen.add(family)) {
      for (Type type : family.componentTypes().flatMap(Type::all).toList()) {
        reached.add(type);
        if (type instanceof Type.Mention mention) {
          reach(families.get(mention.family()), seen, reached);
        }
      }
    }
  }

  private void derivedUnless(String method, boolean cause) {
    assertWithMessage("%s is derived", method).that(cause || code.has(method)).isTrue();
  }

  private void leftOutIf(boolean obstacle, String... methods) {
    if (obstacle) {
      assertThat(code.methods().keySet()).containsNoneIn(methods);
    }
  }
}
