package dev.graded.processor.check;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Tests and patterns: where control goes, and which parts can be there when it does. */
final class Conditions {
  private final Body body;
  private final Graph graph;
  private final Mentions mentions;

  Conditions(Body body, Mentions mentions) {
    this.body = body;
    this.graph = body.graph;
    this.mentions = mentions;
  }

  /** Goes on where the condition is true, and gives the node where it is false. */
  int test(Tree condition) {
    Tree tree = Source.bare(condition);
    if (tree instanceof UnaryTree not && tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      return swap(test(not.getExpression()));
    }
    if (tree instanceof BinaryTree binary) {
      Tree left = binary.getLeftOperand();
      Tree right = binary.getRightOperand();
      switch (tree.getKind()) {
        case CONDITIONAL_AND -> {
          return merge(List.of(test(left), test(right)));
        }
        case CONDITIONAL_OR -> {
          return swap(merge(List.of(swap(test(left)), swap(test(right)))));
        }
        case EQUAL_TO, NOT_EQUAL_TO -> {
          if (Mentions.isNull(left) || Mentions.isNull(right)) {
            int present = isNull(mentions.place(Mentions.isNull(left) ? right : left), tree);
            return tree.getKind() == Tree.Kind.EQUAL_TO ? present : swap(present);
          }
        }
        default -> {}
      }
    }
    if (tree instanceof InstanceOfTree test) {
      Place place = mentions.place(test.getExpression());
      body.emit(Event.Kind.PEEK, place, tree);
      return match(place, test.getPattern() == null ? test.getType() : test.getPattern());
    }
    Object constant =
        tree instanceof LiteralTree literal
            ? literal.getValue()
            : body.source.element(tree) instanceof VariableElement variable
                ? variable.getConstantValue()
                : null;
    if (constant instanceof Boolean value) {
      int never = merge(List.of());
      return value ? never : swap(never);
    }
    mentions.operand(tree);
    return graph.here();
  }

  /** Goes on where the place is null, and gives the node where it is not. */
  int isNull(@Nullable Place place, Tree at) {
    int present = graph.here();
    body.emit(Event.Kind.ABSENT, place, at);
    return present;
  }

  private int swap(int other) {
    int here = graph.here();
    graph.resume(other);
    return here;
  }

  private int merge(List<Integer> nodes) {
    int here = graph.here();
    graph.join(nodes);
    return swap(here);
  }

  /** Goes on where a pattern or type matches, and gives the node where it does not. */
  int match(@Nullable Place place, Tree pattern) {
    String kind = pattern.getKind().name();
    if (kind.equals("ANY_PATTERN")) {
      return merge(List.of());
    }
    if (kind.equals("PATTERN_CASE_LABEL") || kind.equals("PARENTHESIZED_PATTERN")) {
      return match(place, Source.children(pattern).get(0));
    }
    Element bound =
        pattern instanceof BindingPatternTree binding
            ? body.source.element(binding.getVariable())
            : null;
    TypeMirror type = bound == null ? body.source.type(pattern) : bound.asType();
    int start = graph.here();
    if (place != null && isSubtype(place.type, type)) {
      body.emit(Event.Kind.ABSENT, place, pattern);
    } else {
      exclude(place, type, true, pattern);
    }
    List<Integer> failures = new ArrayList<>(List.of(swap(start)));
    Place narrowed = narrow(place, type, pattern);
    if (pattern instanceof BindingPatternTree binding && bound != null) {
      if (narrowed == null) {
        Place fresh =
            body.declare(
                bound.getSimpleName().toString(),
                type,
                List.of(bound),
                Place.Ownership.SHARED,
                binding.getVariable());
        body.emit(Event.Kind.ASSIGN, fresh, pattern);
        body.variables.compute(bound, (key, old) -> fresh);
      } else {
        body.variables.put(bound, narrowed);
      }
    } else if (kind.equals("DECONSTRUCTION_PATTERN")
        && body.source.types.asElement(type) instanceof TypeElement record) {
      List<Tree> children = Source.children(pattern);
      var components = record.getRecordComponents();
      for (int i = 0; i < components.size() && i + 1 < children.size(); i++) {
        Place part = part(narrowed, record, components.get(i).getSimpleName().toString());
        Tree inner = children.get(i + 1);
        int failure = match(part, inner);
        // Inside a record pattern, a binding of the component's own type matches null too.
        TypeMirror component = body.source.types.asMemberOf((DeclaredType) type, components.get(i));
        TypeMirror wanted = body.source.type(inner);
        if (!(inner instanceof BindingPatternTree
            && (isSubtype(component, wanted) || body.source.types.isSameType(component, wanted)))) {
          failures.add(failure);
        }
      }
    }
    return merge(failures);
  }

  /** The place, now known to have the given type. */
  @Nullable Place narrow(@Nullable Place place, TypeMirror type, Tree at) {
    if (place == null || isSubtype(place.type, type)) {
      return place;
    }
    exclude(place, type, false, at);
    Place resource = part(place, body.source.types.asElement(type), "");
    return resource == null ? place : resource;
  }

  @Nullable Place part(@Nullable Place place, @Nullable Element constructor, String name) {
    if (place != null) {
      for (var entry : place.open(body.holdings, body.facts).entrySet()) {
        if (entry.getKey().constructor().equals(constructor)
            && entry.getKey().name().equals(name)) {
          return entry.getValue();
        }
      }
    }
    return null;
  }

  /** Rules out the constructors that have the type, or those that do not. */
  void exclude(@Nullable Place place, TypeMirror type, boolean matching, Tree at) {
    if (place != null) {
      place
          .open(body.holdings, body.facts)
          .forEach(
              (part, inner) -> {
                TypeMirror constructor = part.constructor().asType();
                if (matching
                    ? isSubtype(constructor, type)
                    : !isSubtype(constructor, type) && !isSubtype(type, constructor)) {
                  body.emit(Event.Kind.ABSENT, inner, at);
                }
              });
    }
  }

  private boolean isSubtype(TypeMirror sub, TypeMirror parent) {
    Types types = body.source.types;
    return GradeTerms.upper(sub) instanceof DeclaredType a
        && GradeTerms.upper(parent) instanceof DeclaredType b
        && types.isSubtype(types.erasure(a), types.erasure(b));
  }
}
