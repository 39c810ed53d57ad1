package dev.graded.processor.check;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import dev.graded.grade.Usage;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** What each mention of a tracked value costs. */
final class Mentions {
  final Conditions conditions;
  private final Body body;
  private final Source source;
  private final Flow flow;
  private final Calls calls;

  Mentions(Body body, Flow flow) {
    this.body = body;
    this.source = body.source;
    this.flow = flow;
    this.conditions = new Conditions(body, this);
    this.calls = new Calls(body, this, flow);
  }

  static boolean isNull(Tree tree) {
    return Source.bare(tree).getKind() == Tree.Kind.NULL_LITERAL;
  }

  static boolean branches(Tree tree) {
    return Source.bare(tree) instanceof ConditionalExpressionTree
        || Source.bare(tree) instanceof SwitchExpressionTree;
  }

  /** Hands each expression that may give the value to {@code use}, on its own path. */
  void each(Tree expression, Consumer<Tree> use) {
    Tree tree = Source.bare(expression);
    if (tree instanceof ConditionalExpressionTree choice) {
      flow.either(
          choice.getCondition(),
          () -> each(choice.getTrueExpression(), use),
          () -> each(choice.getFalseExpression(), use));
    } else if (tree instanceof SwitchExpressionTree choice) {
      flow.results(choice, result -> each(result, use));
    } else {
      use.accept(tree);
    }
  }

  void move(Tree tree) {
    each(tree, value -> body.emit(Event.Kind.MOVE, place(value), value));
  }

  void borrow(Tree tree) {
    each(tree, value -> body.emit(Event.Kind.BORROW, place(value), value));
  }

  void ignore(Tree tree) {
    if (tree instanceof AssignmentTree assignment) {
      assign(assignment);
    } else {
      place(tree);
    }
  }

  void operand(Tree tree) {
    each(tree, value -> touch(place(value), value));
  }

  /** A mention that only a counted variable pays for. */
  void touch(@Nullable Place place, Tree at) {
    body.emit(
        place != null && place.budget.kind() == Budget.Kind.COUNTED
            ? Event.Kind.USE
            : Event.Kind.BORROW,
        place,
        at);
  }

  @Nullable Place local(VariableTree tree) {
    Place place = body.variable(tree, List.of());
    if (tree.getInitializer() != null) {
      body.graph.scoped(() -> store(place, source.element(tree), tree.getInitializer(), tree));
    }
    return place;
  }

  private void store(@Nullable Place target, @Nullable Element variable, Tree value, Tree at) {
    Usage times =
        Objects.requireNonNullElse(variable == null ? null : Marks.uses(variable), Marks.ONCE);
    each(
        value,
        result -> {
          body.emit(
              Event.Kind.MOVE,
              place(result, variable != null && Marks.uses(variable) != null ? times : Marks.ANY),
              times,
              result);
          body.emit(Event.Kind.ASSIGN, target, at);
          if (isNull(result)) {
            body.emit(Event.Kind.ABSENT, target, at);
          } else if (target != null && target.budget.kind() == Budget.Kind.HOLDER) {
            conditions.narrow(target, source.type(result), at);
          }
        });
  }

  private @Nullable Place assign(AssignmentTree tree) {
    Tree left = Source.bare(tree.getVariable());
    Element variable = source.element(left);
    if (!(left instanceof IdentifierTree)) {
      Source.children(left).forEach(this::operand);
    }
    if (variable != null && variable.getKind() == ElementKind.FIELD && Marks.borrowed(variable)) {
      borrow(tree.getExpression());
      return null;
    }
    Place target = body.variables.get(variable);
    store(
        target,
        variable != null && variable.getKind() == ElementKind.FIELD ? null : variable,
        tree.getExpression(),
        tree);
    return target;
  }

  /** Evaluates an expression and gives the tracked place that holds its value, if there is one. */
  @Nullable Place place(Tree tree) {
    return place(tree, Marks.ANY);
  }

  /** As {@link #place(Tree)}; if the expression is a function, it runs {@code runs} times. */
  @Nullable Place place(Tree expression, Usage runs) {
    Tree tree = Source.bare(expression);
    if (tree instanceof IdentifierTree name) {
      Element element = source.element(tree);
      Place place = body.variables.get(element);
      return place != null
              || name.getName().contentEquals("this")
              || name.getName().contentEquals("super")
          ? place
          : field(element, tree);
    } else if (tree instanceof MemberSelectTree select) {
      Place owner = place(select.getExpression());
      Element element = source.element(tree);
      Place part = element == null ? null : component(owner, element, tree);
      return part != null || select.getIdentifier().contentEquals("this")
          ? part
          : field(element, tree);
    } else if (tree instanceof MethodInvocationTree call) {
      return calls.invoke(call);
    } else if (tree instanceof NewClassTree creation) {
      return calls.create(creation);
    } else if (tree instanceof LambdaExpressionTree lambda) {
      calls.lambda(lambda, runs);
    } else if (tree instanceof MemberReferenceTree reference) {
      calls.reference(reference, runs);
    } else if (tree instanceof AssignmentTree assignment) {
      return assign(assignment);
    } else if (tree instanceof TypeCastTree cast) {
      Place place = place(cast.getExpression(), runs);
      body.jumps.mayThrow();
      return place != null
          ? conditions.narrow(place, source.type(tree), tree)
          : body.temporary("this value", source.type(tree), Place.Ownership.SHARED, tree);
    } else if (branches(tree)) {
      move(tree);
      return body.temporary("this value", source.type(tree), Place.Ownership.OWNED, tree);
    } else if (tree instanceof InstanceOfTree
        || tree.getKind() == Tree.Kind.CONDITIONAL_AND
        || tree.getKind() == Tree.Kind.CONDITIONAL_OR) {
      flow.either(tree, () -> {}, () -> {});
    } else if (tree instanceof NewArrayTree array) {
      array.getDimensions().forEach(this::operand);
      if (array.getInitializers() != null) {
        array.getInitializers().forEach(this::move);
      }
    } else if (tree instanceof ArrayAccessTree) {
      Source.children(tree).forEach(this::operand);
      body.jumps.mayThrow();
      return body.temporary("this element", source.type(tree), Place.Ownership.SHARED, tree);
    } else if (tree instanceof BinaryTree
        || tree instanceof UnaryTree
        || tree instanceof CompoundAssignmentTree) {
      operator(tree);
    }
    return null;
  }

  private void operator(Tree tree) {
    Tree.Kind kind = tree.getKind();
    // Comparison and string concatenation are free; arithmetic is a mention.
    boolean free =
        kind == Tree.Kind.EQUAL_TO
            || kind == Tree.Kind.NOT_EQUAL_TO
            || (source.type(tree) instanceof DeclaredType type
                && Marks.named(type.asElement(), "java.lang.String"));
    Source.children(tree).forEach(free ? this::borrow : this::operand);
    if (kind == Tree.Kind.DIVIDE || kind == Tree.Kind.REMAINDER) {
      body.jumps.mayThrow();
    }
  }

  private @Nullable Place field(@Nullable Element element, Tree at) {
    return element != null && element.getKind() == ElementKind.FIELD
        ? body.temporary(
            element.getSimpleName().toString(),
            source.type(at),
            Marks.borrowed(element) ? Place.Ownership.BORROWED : Place.Ownership.SHARED,
            at)
        : null;
  }

  /** Reads a field or accessor of {@code owner}, and gives the part if it is a tracked one. */
  @Nullable Place component(@Nullable Place owner, Element member, Tree at) {
    if (owner == null || owner.budget.kind() != Budget.Kind.HOLDER) {
      touch(owner, at);
      return null;
    }
    body.emit(Event.Kind.PEEK, owner, at);
    return conditions.part(owner, Marks.owner(member), member.getSimpleName().toString());
  }
}
