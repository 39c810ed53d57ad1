package dev.graded.processor.check;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Patterns, casts and accessors: which parts of a value can be there, and what they are called. */
final class Patterns {
  private final Body body;
  private final Graph graph;
  private final Ancestry ancestry;
  private final Mentions mentions;

  Patterns(Body body, Mentions mentions) {
    this.body = body;
    this.graph = body.graph;
    this.ancestry = body.program.ancestry;
    this.mentions = mentions;
  }

  /** Evaluates what patterns will test. A counted variable pays here, and not for its bindings. */
  @Nullable Place subject(Tree expression) {
    Place place = mentions.place(expression);
    boolean counted = place != null && place.budget.kind() == Budget.Kind.COUNTED;
    body.emit(counted ? Event.Kind.USE : Event.Kind.PEEK, place, expression);
    return counted ? null : place;
  }

  /** From here on the place is null, or the given constant. */
  void assumeEqual(@Nullable Place place, Tree constant) {
    if (Syntax.isNull(constant)) {
      body.emit(Event.Kind.ABSENT, place, constant);
    } else {
      narrow(place, body.source.type(constant), constant);
    }
  }

  /** Goes on where a pattern or type matches, and gives the node where it does not. */
  int match(@Nullable Place place, Tree pattern) {
    String kind = pattern.getKind().name();
    if (kind.equals("ANY_PATTERN")) {
      return graph.merge(List.of());
    }
    if (kind.equals("PATTERN_CASE_LABEL") || kind.equals("PARENTHESIZED_PATTERN")) {
      return match(place, Syntax.children(pattern).get(0));
    }
    TypeMirror type = typeOf(pattern);
    int start = graph.here();
    if (place != null && ancestry.isSubtype(place.type, type)) {
      body.emit(Event.Kind.ABSENT, place, pattern);
    } else {
      exclude(place, constructor -> ancestry.isSubtype(constructor, type), pattern);
    }
    List<Integer> failures = new ArrayList<>(List.of(graph.resume(start)));
    Place narrowed = narrow(place, type, pattern);
    if (pattern instanceof BindingPatternTree binding) {
      bind(binding.getVariable(), narrowed);
    } else if (kind.equals("DECONSTRUCTION_PATTERN") && type instanceof DeclaredType record) {
      List<Tree> children = Syntax.children(pattern);
      List<VariableElement> components = Mirrors.components(record.asElement());
      for (int i = 0; i < components.size() && i + 1 < children.size(); i++) {
        Tree inner = children.get(i + 1);
        TypeMirror component = body.program.types.asMemberOf(record, components.get(i));
        Place part = component(narrowed, components.get(i), component, inner);
        int failure = match(part, inner);
        // Inside a record pattern, a binding of the component's own type matches null too.
        if (!(inner instanceof BindingPatternTree && isTotal(component, typeOf(inner)))) {
          failures.add(failure);
        }
      }
    }
    return graph.merge(failures);
  }

  private TypeMirror typeOf(Tree pattern) {
    return body.source.type(
        pattern instanceof BindingPatternTree binding ? binding.getVariable() : pattern);
  }

  private boolean isTotal(TypeMirror component, TypeMirror wanted) {
    Types types = body.program.types;
    return types.isSubtype(types.erasure(component), types.erasure(wanted));
  }

  private void bind(VariableTree variable, @Nullable Place tested) {
    Element binding = body.source.element(variable);
    if (binding == null) {
      return;
    }
    if (tested != null && !body.variables.isDetached(binding) && Marks.uses(binding) == null) {
      body.variables.alias(binding, tested);
      return;
    }
    Place.Ownership ownership = tested == null ? Place.Ownership.SHARED : tested.ownership();
    if (ownership != Place.Ownership.BORROWED) {
      body.handOn(
          tested, Objects.requireNonNullElse(Marks.uses(binding), Marks.ONCE), "", variable);
    }
    body.emit(Event.Kind.ASSIGN, body.variable(variable, null, ownership), variable);
  }

  /** The place, now known to have the given type. */
  @Nullable Place narrow(@Nullable Place place, TypeMirror type, Tree at) {
    if (place == null || ancestry.isSubtype(place.type, type)) {
      return place;
    }
    exclude(place, constructor -> disjoint(constructor, type), at);
    Place resource = part(place, body.program.types.asElement(type), "");
    return resource == null ? place : resource;
  }

  private boolean disjoint(TypeMirror constructor, TypeMirror type) {
    return !ancestry.isSubtype(constructor, type) && !ancestry.isSubtype(type, constructor);
  }

  /** Reads a component of {@code owner}, which is null where the record itself is not tracked. */
  @Nullable Place component(@Nullable Place owner, Element field, TypeMirror type, Tree at) {
    String name = field.getSimpleName().toString();
    Place part = part(owner, Mirrors.owner(field), name);
    if (part != null) {
      return part;
    }
    return body.temporary(
        name, type, Marks.borrowed(field) ? Place.Ownership.BORROWED : Place.Ownership.SHARED, at);
  }

  private @Nullable Place part(@Nullable Place place, @Nullable Element constructor, String name) {
    for (var entry : parts(place).entrySet()) {
      Element holder = entry.getKey().constructor();
      if (constructor != null
          && entry.getKey().name().equals(name)
          && (holder.equals(constructor)
              || (!name.isEmpty() && ancestry.of(constructor).contains(holder)))) {
        return entry.getValue();
      }
    }
    return null;
  }

  private void exclude(@Nullable Place place, Predicate<TypeMirror> constructors, Tree at) {
    for (var entry : parts(place).entrySet()) {
      if (constructors.test(entry.getKey().constructor().asType())) {
        body.emit(Event.Kind.ABSENT, entry.getValue(), at);
      }
    }
  }

  private Map<Holdings.Part, Place> parts(@Nullable Place place) {
    return place == null ? Map.of() : place.open(body.program.holdings, body.facts);
  }
}
