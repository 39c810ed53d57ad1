package dev.graded.processor.check.contract;

import static java.util.Objects.requireNonNull;

import dev.graded.Graded;
import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.proof.Assumptions;
import dev.graded.processor.check.proof.Term;
import dev.graded.processor.check.types.JavaTypes;
import dev.graded.processor.read.Annotations;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Which types are tracked, in strict code or outside it, and what their values allow. */
public final class Budgets {
  /** What a borrowed value allows, whose type may hide a resource. */
  private static final Budget UNSEEN = Budget.of(Budget.Kind.UNSEEN, Budget.ONCE, "@Borrowed");

  /** What a borrowed value allows, whose type has a method that ends it. */
  private static final Budget ENDABLE =
      Budget.of(Budget.Kind.UNSEEN, Budget.ONCE, "@Borrowed", Budget.Trait.UNMARKED);

  /** Whether the unmarked resources in a type count. */
  private enum Unmarked {
    NONE,
    /** Those that containers hold directly. */
    ITEMS,
    /** All, as its drop closes them. */
    ALL
  }

  /** A type met on the way down, with its size and the type that holds it. */
  private record Level(
      TypeMirror type, List<Object> key, Unmarked unmarked, @Nullable Level holder) {}

  private final ClassContracts classes;
  private final Components components;
  private final GradeTerms grades;
  private final TypeFilter filter;
  private final boolean strict;
  private @Nullable TypeMirror lastType;
  private @Nullable Assumptions lastAssumed;
  private @Nullable Budget lastBudget;
  private final Map<List<Object>, Optional<Budget>> known = new HashMap<>();

  Budgets(ClassContracts classes, Components components, GradeTerms grades, boolean strict) {

    this.classes = classes;
    this.components = components;
    this.grades = grades;
    this.filter = new TypeFilter(classes, strict);
    this.strict = strict;
  }

  /** Whether the type names anything that may be tracked. */
  public boolean concern(TypeMirror type) {
    return filter.concerns(type);
  }

  /** What a value of the type allows, or null if it is not tracked. */
  @SuppressWarnings({
    "ReferenceEquality",
    "TypeEquals"
  }) // The rules ask about one value many times in a row.
  public @Nullable Budget of(TypeMirror mirror, Assumptions assumed) {
    if (mirror != lastType || assumed != lastAssumed) {
      Budget budget = filter.concerns(mirror) ? lookUp(mirror, assumed) : null;
      lastType = mirror;
      lastAssumed = assumed;
      lastBudget = budget;
    }
    return lastBudget;
  }

  private @Nullable Budget lookUp(TypeMirror mirror, Assumptions assumed) {
    TypeMirror type = trackedBound(mirror, assumed);
    List<Object> key = JavaTypes.key(type);
    key.add(assumed);
    Optional<Budget> budget = known.get(key);
    if (budget == null) {
      budget = Optional.ofNullable(compute(type, assumed));
      known.put(key, budget);
    }
    return budget.orElse(null);
  }

  /** The budget of a variable that may carry {@code @Linear} or {@code @Uses}. */
  public @Nullable Budget of(TypeMirror type, @Nullable Usage mark, Assumptions assumed) {
    Budget own = of(type, assumed);
    if (mark == null || mark.equals(Budget.ANY)) {
      return own;
    }
    boolean once = mark.equals(Budget.ONCE);
    if (own != null
        && once
        && (own.is(Budget.Trait.CONTAINER)
            || (own.min() > 0 && !own.reusable() && !own.is(Budget.Trait.UNMARKED)))) {
      return own;
    }
    String what = once ? "@Linear (Once)" : "marked @Uses(" + mark + ")";
    return classes.isLinear(type) || classes.isCloseable(type)
        ? resource(type, mark, what)
        : Budget.of(Budget.Kind.COUNTED, mark, what);
  }

  /** The budget of a result that a line of the user's calls {@code new}. */
  Budget saidToBeNew(TypeMirror type, Assumptions assumed) {
    boolean resource =
        classes.isCloseable(type)
            || (type instanceof DeclaredType declared
                && classes.needsClosing(declared.asElement()));
    Budget own = of(type, assumed);
    return resource && (own == null || own.is(Budget.Trait.UNMARKED))
        ? resource(type, Budget.ONCE, "of type " + name(type), Budget.Trait.BY_CONTRACT)
        : requireNonNull(of(type, Budget.ONCE, assumed));
  }

  private Budget resource(TypeMirror type, Usage uses, String what, Budget.Trait... more) {
    List<Budget.Trait> traits = new ArrayList<>(List.of(more));
    traits.add(Budget.Trait.NEEDS_CLOSING);
    if (classes.isCloseable(type)) {
      traits.add(Budget.Trait.CLOSEABLE);
    }
    return Budget.of(Budget.Kind.RESOURCE, uses, what, traits.toArray(new Budget.Trait[0]))
        .endedBy(classes.ender(type));
  }

  /** The budget of a borrowed value, which the lender may track though its type here is not. */
  public @Nullable Budget borrowed(TypeMirror type, @Nullable Usage mark, Assumptions assumed) {
    Budget own = of(type, mark, assumed);
    if (own != null && (own.kind() != Budget.Kind.RESOURCE || !own.is(Budget.Trait.UNMARKED))) {
      return own;
    }
    if (type.getKind() == TypeKind.TYPEVAR
        || JavaTypes.is(type, JavaTypes.OBJECT)
        || classes.isCloseable(type)) {
      return UNSEEN;
    }
    return type instanceof DeclaredType declared
            && declared.asElement() instanceof TypeElement element
            && !classes.annotatedMethods(element).isEmpty()
        ? ENDABLE
        : own;
  }

  /** The budget of a component of a holder, or null if the holder does not answer for it. */
  public @Nullable Budget of(Component component, TypeMirror holder, Assumptions assumed) {
    Budget budget =
        component.borrowed()
            ? null
            : of(component.type(), component.linear() ? Budget.ONCE : null, assumed);
    return budget != null && budget.is(Budget.Trait.UNMARKED) && !closesResources(holder)
        ? null
        : budget;
  }

  /** The budget of a resource that no annotation marks. */
  public Budget unmarked(TypeMirror type) {
    List<Budget.Trait> traits = new ArrayList<>(List.of(Budget.Trait.UNMARKED));
    if (classes.recloses(type)) {
      traits.add(Budget.Trait.RECLOSES);
    }
    if (classes.isListed(type)) {
      traits.add(Budget.Trait.LISTED);
    }
    return resource(
        type, Budget.ONCE, "of type " + name(type), traits.toArray(new Budget.Trait[0]));
  }

  /** The bound of a variable or intersection by which its values are tracked. */
  public TypeMirror trackedBound(TypeMirror mirror, Assumptions assumed) {
    TypeMirror type = JavaTypes.upper(mirror);
    TypeMirror best = type;
    if (type.getKind() == TypeKind.INTERSECTION) {
      for (TypeMirror bound : ((IntersectionType) type).getBounds()) {
        Budget budget = of(bound, assumed);
        if (budget != null && !budget.is(Budget.Trait.UNMARKED)) {
          return bound;
        }
        best = budget == null ? best : bound;
      }
    }
    return best;
  }

  private @Nullable Budget compute(TypeMirror type, Assumptions assumed) {
    if (JavaTypes.is(type, JavaTypes.BOX)) {
      return box(grades.argumentOf(type), assumed);
    }
    if (classes.isLinear(type)) {
      String what = "a @Linear " + name(type) + " (Once)";
      return resource(type, Budget.ONCE, what);
    }
    Budget holder = holder(type, assumed);
    return needsClosing(type) && (holder == null || holder.is(Budget.Trait.UNMARKED))
        ? unmarked(type)
        : holder;
  }

  private boolean needsClosing(TypeMirror type) {
    return strict
        && type.getKind() == TypeKind.DECLARED
        && classes.needsClosing(((DeclaredType) type).asElement());
  }

  private static @Nullable Budget box(Term grade, Assumptions assumed) {
    if (grade instanceof Term.Unknown) {
      return null;
    }
    if (grade instanceof Term.Known known) {
      Usage counts = known.counts();
      boolean reusable = known.grade().isReusable();
      return reusable && counts.equals(Budget.ANY)
          ? null
          : box(counts.min(), counts.max(), reusable, grade.text(), Budget.limit(counts));
    }
    Usage counts = assumed.counts(grade);
    boolean reusable = assumed.entail(Term.combine(Term.Operator.PLUS, grade, grade), grade);
    String what = "of grade " + grade.text();
    String unless = " unless @Requires says more of " + grade.text();
    if (counts == null) {
      return box(Uses.UNBOUNDED, 0, reusable, what, "must be handed on" + unless);
    }
    long max = reusable && counts.max() > 0 ? Uses.UNBOUNDED : counts.max();
    return box(
        counts.min(), max, reusable, what, Budget.limit(new Usage(counts.min(), max)) + unless);
  }

  private static Budget box(long min, long max, boolean reusable, String what, String limit) {
    return new Budget(Budget.Kind.BOX, min, max, reusable, what, limit, "", Set.of());
  }

  private @Nullable Budget holder(TypeMirror type, Assumptions assumed) {
    List<Budget> found = leaves(type, assumed);
    found.sort(Comparator.comparing(part -> part.is(Budget.Trait.UNMARKED)));
    Optional<Budget> owed = found.stream().filter(part -> part.min() > 0).findFirst();
    Optional<Budget> bounded = found.stream().filter(part -> !part.reusable()).findFirst();
    Budget shown = owed.or(() -> bounded).orElse(null);
    if (shown == null) {
      return null;
    }
    List<Budget.Trait> traits = new ArrayList<>();
    if (found.get(0).is(Budget.Trait.UNMARKED)) {
      traits.addAll(List.of(Budget.Trait.UNMARKED, Budget.Trait.RECLOSES));
    }
    if (found.stream().anyMatch(part -> part.is(Budget.Trait.NEEDS_CLOSING))) {
      traits.add(Budget.Trait.NEEDS_CLOSING);
    }
    if (found.stream().allMatch(part -> part.kind() == Budget.Kind.RESOURCE)) {
      traits.add(Budget.Trait.ONLY_RESOURCES);
    }
    boolean container = strict && components.items(type) != null;
    if (container) {
      traits.add(Budget.Trait.CONTAINER);
    }
    return Budget.of(
        Budget.Kind.HOLDER,
        new Usage(owed.isPresent() ? 1 : 0, bounded.isPresent() ? 1 : Uses.UNBOUNDED),
        "of type "
            + name(type)
            + ", with "
            + (container ? "an item" : "a part")
            + " that is "
            + shown.what(),
        traits.toArray(Budget.Trait[]::new));
  }

  /** The budgets of the boxes and resources that a type holds, however deep. */
  private List<Budget> leaves(TypeMirror root, Assumptions assumed) {
    List<Budget> found = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    Deque<Level> work = new ArrayDeque<>();
    work.add(new Level(root, JavaTypes.key(root), Unmarked.ITEMS, null));
    while (!work.isEmpty()) {
      Level level = work.pop();
      TypeMirror items = strict ? components.items(level.type) : null;
      List<TypeMirror> inner = new ArrayList<>();
      Unmarked unmarked = level.unmarked;
      if (items != null) {
        inner.add(items);
      } else {
        boolean all = unmarked == Unmarked.ALL || closesResources(level.type);
        unmarked = all ? Unmarked.ALL : Unmarked.NONE;
        for (Component component : components.of(level.type)) {
          if (component.linear() && !component.borrowed()) {
            found.add(marked(component));
          } else if (!component.borrowed()) {
            inner.add(component.type());
          }
        }
      }
      for (TypeMirror each : inner) {
        TypeMirror type = JavaTypes.upper(each);
        if (JavaTypes.is(type, JavaTypes.BOX) || classes.isLinear(type)) {
          Optional.ofNullable(of(type, assumed)).ifPresent(found::add);
        } else if (filter.concerns(type)) {
          if (unmarked != Unmarked.NONE && needsClosing(type)) {
            found.add(unmarked(type));
          }
          Level next = new Level(type, JavaTypes.key(type), unmarked, level);
          if (seen.add(List.of(next.key, unmarked)) && !keepsGrowing(next)) {
            work.add(next);
          }
        }
      }
    }
    return found;
  }

  // Not the component's own budget, which may need that of the type being worked out.
  private Budget marked(Component component) {
    return classes.isCloseable(component.type()) || classes.isLinear(component.type())
        ? Budget.of(Budget.Kind.RESOURCE, Budget.ONCE, "@Linear (Once)", Budget.Trait.NEEDS_CLOSING)
        : Budget.of(Budget.Kind.COUNTED, Budget.ONCE, "@Linear (Once)");
  }

  private static boolean closesResources(TypeMirror type) {
    return type instanceof DeclaredType declared
        && Annotations.value(declared.asElement(), Graded.class, "closeResources")
            instanceof Boolean closes
        && closes;
  }

  // A non-regular type grows for ever, but shows nothing new after a few rounds.
  private static boolean keepsGrowing(Level level) {
    int size = level.key.size();
    int smaller = 0;
    for (Level outer = level.holder; outer != null && size > 1; outer = outer.holder) {
      if (outer.key.size() < size && outer.key.get(0).equals(level.key.get(0))) {
        smaller++;
      }
    }
    return smaller > 2;
  }

  private static String name(TypeMirror mirror) {
    if (JavaTypes.upper(mirror) instanceof DeclaredType type
        && type.asElement() instanceof TypeElement element) {
      if (!element.getSimpleName().isEmpty()) {
        return element.getSimpleName().toString();
      }
      List<? extends TypeMirror> interfaces = element.getInterfaces();
      return name(interfaces.isEmpty() ? element.getSuperclass() : interfaces.get(0));
    }
    return JavaTypes.simple(mirror);
  }
}
