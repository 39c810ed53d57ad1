package dev.graded.processor.check;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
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
import dev.graded.grade.Usage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What each mention of a tracked value in an expression costs. */
final class Mentions {
  final Conditions conditions;
  final Patterns patterns;
  final Stores stores;
  private final Body body;
  private final Source source;
  private final Flow flow;
  private final Calls calls;
  private final Functions functions;

  Mentions(Body body, Flow flow) {
    this.body = body;
    this.source = body.source;
    this.flow = flow;
    this.conditions = new Conditions(body, this);
    this.patterns = new Patterns(body, this);
    this.stores = new Stores(body, this);
    this.calls = new Calls(body, this, flow);
    this.functions = new Functions(body, this, flow, calls);
  }

  /** Hands each expression that may give the value to {@code use}, on its own path. */
  void each(Tree expression, Consumer<Tree> use) {
    Tree tree = Syntax.bare(expression);
    List<Integer> ends = new ArrayList<>();
    while (tree instanceof ConditionalExpressionTree choice) {
      int otherwise = conditions.test(choice.getCondition());
      each(choice.getTrueExpression(), use);
      ends.add(body.graph.resume(otherwise));
      tree = Syntax.bare(choice.getFalseExpression());
    }
    if (tree instanceof SwitchExpressionTree choice) {
      flow.switches.expression(choice, result -> each(result, use));
    } else {
      use.accept(tree);
    }
    if (!ends.isEmpty()) {
      ends.add(body.graph.here());
      body.graph.join(ends);
    }
  }

  void move(Tree tree) {
    each(tree, value -> body.emit(Event.Kind.MOVE, place(value), value));
  }

  void borrow(Tree tree) {
    each(tree, value -> body.emit(Event.Kind.BORROW, place(value), value));
  }

  void operand(Tree tree) {
    each(tree, value -> body.touch(place(value), value));
  }

  /** Evaluates an expression and gives the tracked place that holds its value, if there is one. */
  @Nullable Place place(Tree tree) {
    return place(tree, Marks.ANY);
  }

  /** As {@link #place(Tree)}; if the expression is a function, it runs {@code runs} times. */
  @Nullable Place place(Tree expression, Usage runs) {
    Tree tree = Syntax.bare(expression);
    switch (tree.getKind()) {
      case IDENTIFIER, MEMBER_SELECT -> {
        return name(tree);
      }
      case METHOD_INVOCATION -> {
        return calls.invoke((MethodInvocationTree) tree);
      }
      case NEW_CLASS -> {
        return calls.create((NewClassTree) tree);
      }
      case ASSIGNMENT -> {
        return stores.assign((AssignmentTree) tree);
      }
      case TYPE_CAST -> {
        Place place = place(((TypeCastTree) tree).getExpression(), runs);
        body.jumps.mayThrow();
        return place != null
            ? patterns.narrow(place, source.type(tree), tree)
            : body.temporary("this value", source.type(tree), Place.Ownership.SHARED, tree);
      }
      case CONDITIONAL_EXPRESSION, SWITCH_EXPRESSION -> {
        move(tree);
        return body.temporary("this value", source.type(tree), Place.Ownership.OWNED, tree);
      }
      case ARRAY_ACCESS -> {
        Syntax.children(tree).forEach(this::operand);
        body.jumps.mayThrow();
        return body.temporary("this element", source.type(tree), Place.Ownership.SHARED, tree);
      }
      case LAMBDA_EXPRESSION -> functions.lambda((LambdaExpressionTree) tree, runs);
      case MEMBER_REFERENCE -> functions.reference((MemberReferenceTree) tree, runs);
      case INSTANCE_OF, CONDITIONAL_AND, CONDITIONAL_OR ->
          conditions.either(tree, () -> {}, () -> {});
      case NEW_ARRAY -> array((NewArrayTree) tree);
      default -> operator(tree);
    }
    return null;
  }

  private @Nullable Place name(Tree tree) {
    Element element = source.element(tree);
    Place owner = tree instanceof MemberSelectTree select ? place(select.getExpression()) : null;
    if (element == null || element.getKind() != ElementKind.FIELD) {
      for (Place lent : body.variables.lentTo(element)) {
        body.emit(Event.Kind.BORROW, lent, tree);
      }
      return body.variables.read(element);
    }
    // javac takes these two for fields.
    if (element.getSimpleName().contentEquals("this")
        || element.getSimpleName().contentEquals("super")) {
      return null;
    }
    if (tree instanceof MemberSelectTree select
        && !element.getModifiers().contains(Modifier.STATIC)
        && !Syntax.name(select.getExpression(), "").equals("this")) {
      body.jumps.mayThrow();
    }
    return field(owner, element, source.type(tree), tree);
  }

  /** Reads a field of {@code owner}, or calls its accessor. */
  @Nullable Place field(@Nullable Place owner, Element field, TypeMirror type, Tree at) {
    if (owner != null && owner.budget.kind() == Budget.Kind.HOLDER) {
      body.emit(Event.Kind.PEEK, owner, at);
    } else {
      body.touch(owner, at);
    }
    return patterns.component(owner, field, type, at);
  }

  private void array(NewArrayTree tree) {
    tree.getDimensions().forEach(this::operand);
    if (tree.getInitializers() != null) {
      tree.getInitializers().forEach(this::move);
    } else {
      body.jumps.mayThrow();
    }
  }

  private void operator(Tree tree) {
    Tree target = Syntax.written(tree);
    if (tree instanceof BinaryTree) {
      // A long sum or concatenation nests to the left, so that side is walked with no recursion.
      Deque<BinaryTree> spine = new ArrayDeque<>();
      Tree left = tree;
      while (left instanceof BinaryTree binary
          && left.getKind() != Tree.Kind.CONDITIONAL_AND
          && left.getKind() != Tree.Kind.CONDITIONAL_OR) {
        spine.push(binary);
        left = binary.getLeftOperand();
      }
      operandOf(spine.element(), left);
      for (BinaryTree binary : spine) {
        operandOf(binary, binary.getRightOperand());
      }
    } else if (target != null) {
      operand(target);
      if (tree instanceof CompoundAssignmentTree update) {
        operandOf(tree, update.getExpression());
      }
      body.emit(Event.Kind.ASSIGN, body.variables.target(source.element(target)), tree);
    } else if (tree instanceof UnaryTree unary) {
      operandOf(tree, unary.getExpression());
    }
  }

  // Comparison and string concatenation are free; arithmetic is a mention.
  private void operandOf(Tree operator, Tree operand) {
    switch (operator.getKind()) {
      case EQUAL_TO, NOT_EQUAL_TO -> borrow(operand);
      case DIVIDE, REMAINDER, DIVIDE_ASSIGNMENT, REMAINDER_ASSIGNMENT -> {
        operand(operand);
        body.jumps.mayThrow();
      }
      default -> {
        if (Mirrors.is(source.type(operator), "java.lang.String")) {
          borrow(operand);
        } else {
          operand(operand);
          if (!source.type(operand).getKind().isPrimitive()) {
            body.jumps.mayThrow();
          }
        }
      }
    }
  }
}
