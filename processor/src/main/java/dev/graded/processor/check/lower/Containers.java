package dev.graded.processor.check.lower;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Block;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Annotated;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Loops over items, and arrays. In strict code a container is used up if its items are. */
final class Containers {
  private final Context context;
  private final BodyBuilder builder;
  private final Emitter emit;
  private final Locals locals;
  private final Secrets secrets;
  private final Exceptions exceptions;
  private final Walker walker;

  Containers(
      Context context,
      BodyBuilder builder,
      Emitter emit,
      Locals locals,
      Secrets secrets,
      Exceptions exceptions,
      Walker walker) {
    this.context = context;
    this.builder = builder;
    this.emit = emit;
    this.locals = locals;
    this.secrets = secrets;
    this.exceptions = exceptions;
    this.walker = walker;
  }

  static boolean isOne(@Nullable Operand operand) {
    return operand != null && operand.is(Budget.Trait.CONTAINER);
  }

  /** Who answers for the items that a loop or function is given. */
  static Ownership ofItems(Operand container) {
    Ownership whole = container.ownership();
    return whole.isBorrowed() ? whole : whole.isOwned() ? Ownership.ITEM : Ownership.VISITED;
  }

  /** What the steps do with a container, by what they do with the items that they declare. */
  static Act effect(List<Step> steps, Predicate<Variable> isItem) {
    Map<Variable, Budget> items = new HashMap<>();
    Act effect = Act.LOOK;
    for (Step step : steps) {
      if (step instanceof Step.Assign assign) {
        Budget budget =
            isItem.test(assign.variable()) ? assign.variable().declaration().budget() : null;
        for (Step.Source source : assign.sources()) {
          if (budget == null && source.link().compareTo(Link.CAPTURES) < 0) {
            budget = items.get(source.place().variable());
          }
        }
        if (budget != null) {
          items.put(assign.variable(), budget);
        }
      } else if (step instanceof Step.Use use && items.containsKey(use.place().variable())) {
        Budget item = requireNonNull(items.get(use.place().variable()));
        // What is left of an item that may be used again is for the run time to count.
        if (use.act().spends() && (use.act() != Act.USE || item.max() == 1 || item.min() > 0)) {
          return Act.MOVE;
        }
        if (use.act() == Act.USE || use.act() == Act.WAIVE || use.act() == Act.FORGET) {
          effect = Act.FORGET;
        }
      }
    }
    return effect;
  }

  /** Evaluates what a for-each loop goes through. */
  Iteration iterate(EnhancedForLoopTree loop) {
    return new Iteration(loop, walker.evaluate(loop.getExpression()));
  }

  /** One for-each loop. What it does with its container is known only once its body is lowered. */
  final class Iteration {
    private final EnhancedForLoopTree loop;
    private final @Nullable Operand items;
    private final Block before;
    private final int mark;
    private @Nullable Operand item;

    private Iteration(EnhancedForLoopTree loop, @Nullable Operand items) {
      this.loop = loop;
      this.items = items;
      builder.start();
      this.before = builder.here();
      this.mark = builder.mark();
    }

    /** Gives the loop's variable an item. */
    void next() {
      VariableTree variable = loop.getVariable();
      Element element = context.element(variable);
      boolean borrowed =
          context.element(Syntax.bare(loop.getExpression())) instanceof VariableElement lender
              && Annotated.borrowed(lender);
      item =
          locals.declare(
              variable,
              Variable.Kind.LOCAL,
              element == null ? null : Annotated.uses(element),
              borrowed
                  ? Ownership.BORROWED
                  : items != null && isOne(items) ? ofItems(items) : Ownership.KEPT,
              borrowed ? "an item of " + Syntax.name(loop.getExpression(), "") : "",
              builder.scope(),
              false);
      locals.declareFlag(variable);
      emit.assign(item, true, List.of(), variable);
      if (item != null) {
        secrets.carry(item, item.type(), items, variable);
      }
    }

    /** Comes where the loop has been through all items. */
    void finish() {
      Tree at = loop.getExpression();
      Variable each = item == null ? null : item.variable();
      Act effect =
          isOne(items) ? effect(builder.since(mark), other -> other.equals(each)) : Act.TOUCH;
      // Until the loop is through, the items that it has not reached are owed.
      Operand rest =
          effect == Act.MOVE && items != null && !items.is(Budget.Trait.UNMARKED)
              ? rest(items, at)
              : null;
      builder.insert(
          before,
          () -> {
            if (rest != null) {
              emit.assign(rest, true, List.of(), at);
              emit.assume(rest, Step.State.CLOSED);
              emit.fill(rest, items);
            }
            emit.use(effect, items, at);
          });
      emit.use(Act.WAIVE, rest, at);
    }

    private Operand rest(Operand container, Tree at) {
      Variable.Declaration declaration =
          new Variable.Declaration(
              "the rest of " + Syntax.name(at, "these items"),
              Variable.Kind.TEMPORARY,
              container.budget(),
              Ownership.OWNED,
              context.source().site(at),
              false,
              "",
              "Drop's methods go through all items, even after a failure.");
      return emit.declare(declaration, container.type(), builder.scope());
    }
  }

  @Nullable Operand newArray(NewArrayTree tree) {
    tree.getDimensions().forEach(size -> walker.use(Act.TOUCH, size));
    List<@Nullable Operand> items = new ArrayList<>();
    if (tree.getInitializers() == null) {
      exceptions.mayThrow();
    } else {
      tree.getInitializers().forEach(item -> items.add(walker.evaluate(item)));
    }
    TypeMirror type = context.type(tree);
    Operand debt = context.budget(type) == null ? null : emit.debtOf(items, tree);
    items.forEach(item -> emit.use(Act.MOVE, item, tree));
    Operand array = emit.temporary("the new array", type, Ownership.OWNED, tree);
    if (debt != null) {
      emit.inherit(array, debt, tree);
    }
    return secrets.carry(array, type, items, tree);
  }

  @Nullable Operand readElement(ArrayAccessTree tree) {
    Operand array = walker.evaluate(tree.getExpression());
    emit.use(isOne(array) ? Act.FORGET : Act.TOUCH, array, tree.getExpression());
    walker.use(Act.TOUCH, tree.getIndex());
    exceptions.mayThrow();
    TypeMirror type = context.type(tree);
    return secrets.carry(
        emit.temporary("this element", type, Ownership.KEPT, tree), type, array, tree);
  }

  void writeElement(ArrayAccessTree element, Tree value) {
    Operand array = walker.evaluate(element.getExpression());
    emit.use(isOne(array) ? Act.IGNORE : Act.TOUCH, array, element.getExpression());
    walker.use(Act.TOUCH, element.getIndex());
    walker.each(
        value,
        each -> {
          Operand item = walker.evaluate(each);
          if (array != null) {
            if (isOne(array)) {
              emit.fill(array, item);
            }
            secrets.carry(array, array.type(), item, each);
          }
          emit.use(Act.MOVE, item, each);
        });
    exceptions.mayThrow();
  }
}
