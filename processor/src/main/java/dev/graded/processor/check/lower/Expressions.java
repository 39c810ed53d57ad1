package dev.graded.processor.check.lower;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Block;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.contract.JavaTypes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Expressions: what stands for the value of each, and what operators cost. */
final class Expressions {
  private final Context context;
  private final BodyBuilder builder;
  private final Emitter emit;
  private final Locals locals;
  private final Parts parts;
  private final Secrets secrets;
  private final Exceptions exceptions;
  private final Fields fields;
  private final Switches switches;
  private final Walker walker;

  Expressions(
      Context context,
      BodyBuilder builder,
      Emitter emit,
      Locals locals,
      Parts parts,
      Secrets secrets,
      Exceptions exceptions,
      Fields fields,
      Switches switches,
      Walker walker) {
    this.context = context;
    this.builder = builder;
    this.emit = emit;
    this.locals = locals;
    this.parts = parts;
    this.secrets = secrets;
    this.exceptions = exceptions;
    this.fields = fields;
    this.switches = switches;
    this.walker = walker;
  }

  /** Hands each expression that may give the value to {@code use}, on its own path. */
  void each(Tree expression, Consumer<Tree> use) {
    Tree tree = Syntax.bare(expression);
    List<Block> ends = new ArrayList<>();
    while (tree instanceof ConditionalExpressionTree choice) {
      Block otherwise = walker.test(choice.getCondition());
      each(choice.getTrueExpression(), use);
      ends.add(builder.resume(otherwise));
      tree = Syntax.bare(choice.getFalseExpression());
    }
    if (tree instanceof SwitchExpressionTree choice) {
      switches.expression(choice, result -> each(result, use));
    } else {
      use.accept(tree);
    }
    if (!ends.isEmpty()) {
      ends.add(builder.here());
      builder.join(ends);
    }
  }

  /**
   * A conditional or switch expression, as a temporary that names the value of the branch taken.
   */
  @Nullable Operand choice(Tree tree, Purpose purpose) {
    TypeMirror type = context.type(tree);
    Operand name = emit.declare("this value", type, null, Ownership.OWNED, tree);
    List<Operand> branches = new ArrayList<>();
    each(
        tree,
        branch -> {
          Operand value = walker.evaluate(branch, purpose);
          emit.assign(name, false, value == null ? List.of() : List.of(value.as(Link.SAME)), tree);
          if (value != null) {
            branches.add(value);
          }
        });
    if (branches.isEmpty()) {
      return null;
    }
    Budget budget = context.budget(type);
    for (Operand branch : branches) {
      budget = budget == null ? branch.budget() : budget;
    }
    TypeMirror tracked = context.budgets().trackedBound(type, context.assumed());
    return new Operand(name.variable(), null, tracked, budget);
  }

  /** An identifier, or a name after a dot. */
  @Nullable Operand name(Tree tree) {
    Element element = context.element(tree);
    Tree qualifier = Syntax.qualifier(tree);
    Operand owner = qualifier == null ? null : walker.evaluate(qualifier);
    if (element == null || element.getKind() != ElementKind.FIELD) {
      return locals.get(element);
    }
    // javac takes this and super for fields.
    if (Syntax.isSelf(tree)) {
      return null;
    }
    if (!Syntax.isOnSelf(tree) && !JavaTypes.isStatic(element)) {
      exceptions.mayThrow();
    }
    Operand own = fields.read(element, tree);
    TypeMirror type = context.type(tree);
    return own != null
        ? own
        : secrets.carry(parts.read(owner, element, type, tree), type, owner, tree);
  }

  @Nullable Operand cast(TypeCastTree tree, Purpose purpose) {
    Operand value = walker.evaluate(tree.getExpression(), purpose);
    TypeMirror type = context.type(tree);
    exceptions.mayThrow();
    if (value != null && value.budget() != null) {
      return parts.narrow(parts.openable(value, tree), type);
    }
    Budget budget = context.budget(type);
    if (budget == null) {
      return value;
    }
    Ownership ownership = Emitter.lenient(Ownership.KEPT, budget);
    Operand cast = emit.declare("this value", type, budget, ownership, tree);
    emit.assign(cast, true, value == null ? List.of() : List.of(value.as(Link.SAME)), tree);
    return cast;
  }

  /** A test whose outcome is a value. */
  void condition(Tree tree) {
    Block otherwise = walker.test(tree);
    builder.join(List.of(builder.here(), otherwise));
  }

  @Nullable Operand operator(Tree tree) {
    Tree target = Syntax.written(tree);
    List<@Nullable Operand> text = new ArrayList<>();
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
      operand(spine.element(), left, text);
      for (BinaryTree binary : spine) {
        operand(binary, binary.getRightOperand(), text);
      }
      return isText(tree) ? secrets.carry(null, context.type(tree), text, tree) : null;
    }
    if (target != null) {
      return update(tree, target, text);
    }
    if (tree instanceof UnaryTree unary) {
      operand(tree, unary.getExpression(), text);
    }
    return null;
  }

  private @Nullable Operand update(Tree tree, Tree target, List<@Nullable Operand> text) {
    Operand old = walker.evaluate(target);
    emit.use(Act.TOUCH, old, target);
    if (tree instanceof CompoundAssignmentTree update) {
      operand(tree, update.getExpression(), text);
    }
    Element variable = context.element(target);
    Operand local = locals.get(variable);
    locals.setFlag(variable, null);
    if (local == null) {
      return null;
    }
    boolean concatenates = isText(tree) && context.followsSecrets();
    emit.assign(local, true, concatenates ? List.of(local.as(Link.CARRIES)) : List.of(), tree);
    return concatenates && local.budget() == null
        ? secrets.carry(local, local.type(), text, tree)
        : null;
  }

  private boolean isText(Tree operator) {
    return JavaTypes.is(context.type(operator), JavaTypes.STRING);
  }

  // Comparison and string concatenation are free; arithmetic is a mention.
  private void operand(Tree operator, Tree operand, List<@Nullable Operand> text) {
    switch (operator.getKind()) {
      case EQUAL_TO, NOT_EQUAL_TO -> walker.use(Act.IGNORE, operand);
      case DIVIDE, REMAINDER, DIVIDE_ASSIGNMENT, REMAINDER_ASSIGNMENT -> {
        walker.use(Act.TOUCH, operand);
        exceptions.mayThrow();
      }
      default -> {
        if (isText(operator)) {
          Operand value = walker.evaluate(operand);
          emit.use(Act.IGNORE, value, operand);
          text.add(value);
        } else {
          walker.use(Act.TOUCH, operand);
          if (!context.type(operand).getKind().isPrimitive()) {
            exceptions.mayThrow();
          }
        }
      }
    }
  }
}
