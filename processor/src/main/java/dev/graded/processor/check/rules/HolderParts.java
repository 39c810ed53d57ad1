package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Flag;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Part;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.contract.Annotated;
import dev.graded.processor.check.contract.Component;
import dev.graded.processor.check.contract.Components;
import dev.graded.processor.check.contract.DerivedCode;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.types.Hierarchy;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The parts of records, sealed types and optionals, which are opened as the code looks inside. */
final class HolderParts extends Rule {

  /** Which constructor a value has is remembered only in a family of up to this many. */
  private static final int MOST_CONSTRUCTORS = 16;

  private record Opened(Component component, Part part) {}

  private final Hierarchy hierarchy;
  private final Components components;
  private final DerivedCode derived;
  private final Map<Part, List<Opened>> opened = new HashMap<>();

  private final Map<Part, Map<Element, Flag>> constructors = new HashMap<>();

  /** The boxes, by their variable or part, that hold something borrowed. */
  private final Set<Object> lending = new HashSet<>();

  HolderParts(Steps emit) {
    super(emit);

    this.hierarchy = catalog.hierarchy();
    this.components = catalog.components();
    this.derived = catalog.derived();
  }

  /** The same value, under a name whose parts can be told apart. */
  @Nullable Operand openable(@Nullable Operand holder, Site at) {
    if (holder == null || holder.part() != null || !holder.is(Budget.Kind.HOLDER)) {
      return holder;
    }
    emit.use(Act.MOVE, holder, at);
    return emit.temporary("this value", holder.type(), Ownership.OWNED, at);
  }

  /** Reads a field of {@code owner}, or calls its accessor or getter. */
  @Nullable Operand read(@Nullable Operand owner, Element field, TypeMirror type, Site at) {
    Operand holder = openable(owner, at);
    Act act = holder != null && holder.is(Budget.Kind.HOLDER) ? Act.PEEK : Act.TOUCH;
    // Plain data in a record outlives whatever becomes of its boxes and resources.
    boolean plain =
        act == Act.PEEK
            && !context.catalog().budgets(true).concern(type)
            && !Annotated.linear(field);
    boolean free =
        plain
            || (holder != null
                && (holder.is(Budget.Trait.CONTAINER) || holder.is(Budget.Trait.UNMARKED)));
    emit.use(free ? Act.IGNORE : act, holder, at);
    return component(holder, field, type, at);
  }

  /** A component of {@code owner}, which is null where the record itself is not tracked. */
  @Nullable Operand component(@Nullable Operand owner, Element field, TypeMirror type, Site at) {
    String name = field.getSimpleName().toString();
    List<Operand> found = named(owner, JavaTypes.owner(field), name);
    Operand part;
    if (found.size() == 1) {
      part = found.get(0);
    } else if (found.isEmpty()) {
      Ownership ownership = Annotated.borrowed(field) ? Ownership.BORROWED : Ownership.KEPT;
      part = emit.temporary(name, type, ownership, at);
    } else {
      part = emit.naming(type, found.stream().map(each -> each.as(Link.SAME)).toList(), at);
    }
    if (JavaTypes.is(type, JavaTypes.BOX)
        && field.getKind() == ElementKind.FIELD
        && derived.holdsBorrowed(field)) {
      part = part == null ? emit.naming(type, List.of(), at) : part;
      lend(part);
    }
    return part;
  }

  /** Whether a method with no parameters is the accessor of a tracked part, whoever declares it. */
  boolean isAccessor(@Nullable Operand owner, ExecutableElement method) {
    if (owner == null || !owner.is(Budget.Kind.HOLDER) || !method.getParameters().isEmpty()) {
      return false;
    }
    for (Component component : components.of(owner.type())) {
      if (!component.borrowed()
          && method.getSimpleName().contentEquals(component.name())
          && context.budgets().concern(component.type())) {
        return true;
      }
    }
    return false;
  }

  /** The one item of an optional. */
  @Nullable Operand item(Operand optional, String accessor, Site at) {
    Operand holder = openable(optional, at);
    Part whole = holder == null ? null : holder.part();
    TypeMirror type = components.items(optional.type());
    Budget budget = type == null ? null : context.budget(type);
    if (holder == null || whole == null || type == null || budget == null) {
      return null;
    }
    emit.use(Act.PEEK, holder, at);
    Part item = whole.isOpened() ? whole.parts().get(0) : whole.add("." + accessor + "()", budget);
    return new Operand(holder.variable(), item, type, budget);
  }

  /** The value, now known to have the given type. */
  @Nullable Operand narrow(@Nullable Operand value, TypeMirror type) {
    if (value == null || hierarchy.isSubtype(value.type(), type)) {
      return value;
    }
    exclude(value, constructor -> !hierarchy.mayBe(constructor, type));
    for (Opened entry : open(value)) {
      Component component = entry.component();
      if (component.name().isEmpty()
          && hierarchy.isSubtype(type, component.constructor().asType())) {
        return operand(value, component, entry.part());
      }
    }
    return value;
  }

  /** From here on, the parts of these constructors are not there. */
  void exclude(@Nullable Operand value, Predicate<Element> excluded) {
    if (value != null) {
      for (Opened entry : open(value)) {
        if (excluded.test(entry.component().constructor())) {
          emit.assume(operand(value, entry.component(), entry.part()), Step.State.ABSENT);
        }
      }
      remember(value, excluded);
    }
  }

  // What all constructors share is there whichever are excluded, but a later test may rule out the
  // rest.
  private void remember(Operand value, Predicate<Element> excluded) {
    Part whole = value.part();
    if (whole == null
        || !value.is(Budget.Kind.HOLDER)
        || !(JavaTypes.upper(value.type()) instanceof DeclaredType type)) {
      return;
    }
    Map<Element, Flag> flags =
        constructors.computeIfAbsent(
            whole,
            key -> {
              Set<Element> all = hierarchy.constructors(type.asElement());
              Map<Element, Flag> made = new LinkedHashMap<>();
              if (all.size() <= MOST_CONSTRUCTORS) {
                all.forEach(each -> made.put(each, builder.flag(each.getSimpleName().toString())));
              }
              return made;
            });
    List<Flag> possible = new ArrayList<>();
    List<Flag> others = new ArrayList<>();
    flags.forEach(
        (constructor, flag) -> (excluded.test(constructor) ? others : possible).add(flag));
    if (!others.isEmpty()) {
      builder.emit(new Step.Narrow(value.place(), possible, others));
    }
  }

  /** Notes that what comes out of a box belongs to someone else. */
  void lend(Operand box) {
    lending.add(box.part() == null ? box.variable() : box.part());
  }

  boolean isLending(@Nullable Operand box) {
    return box != null && lending.contains(box.part() == null ? box.variable() : box.part());
  }

  private List<Operand> named(@Nullable Operand owner, Element declarer, String name) {
    List<Operand> found = new ArrayList<>();
    if (owner != null) {
      for (Opened entry : open(owner)) {
        Component component = entry.component();
        if (component.name().equals(name)
            && hierarchy.mayBe(component.constructor(), declarer.asType())) {
          found.add(operand(owner, component, entry.part()));
        }
      }
    }
    return found;
  }

  private static Operand operand(Operand owner, Component component, Part part) {
    return new Operand(owner.variable(), part, component.type(), part.budget());
  }

  private List<Opened> open(Operand holder) {
    Part whole = holder.part();
    if (whole == null || !holder.is(Budget.Kind.HOLDER)) {
      return List.of();
    }
    List<Opened> parts = opened.get(whole);
    if (parts == null) {
      parts = new ArrayList<>();
      for (Component component : components.of(holder.type())) {
        Budget budget = context.budgets().of(component, holder.type(), context.assumed());
        if (budget != null) {
          String accessor = component.name().isEmpty() ? "" : "." + component.name() + "()";
          parts.add(new Opened(component, whole.add(accessor, budget)));
        }
      }
      opened.put(whole, parts);
    }
    return parts;
  }
}
