package dev.graded.processor.check.rules;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Route;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Annotated;
import dev.graded.processor.check.flow.Local;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Block;
import dev.graded.processor.check.graph.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Loops over items, and arrays. In strict code a container is used up if its items are. */
final class Containers extends Rule {
  /**
   * One for-each loop. What it does with its container is known only once its body has been seen.
   */
  private static final class Loop {
    final Block<Step> before;
    final int mark;
    @Nullable Variable item;

    Loop(Block<Step> before, int mark) {
      this.before = before;
      this.mark = mark;
    }
  }

  private final Locals locals;
  private final Secrets secrets;
  private final Map<Temp, Loop> loops = new HashMap<>();

  Containers(Steps emit, Locals locals, Secrets secrets) {
    super(emit);
    this.locals = locals;
    this.secrets = secrets;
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
          return Act.EXHAUST;
        }
        if (use.act().pays()) {
          effect = Act.FORGET;
        }
      }
    }
    return effect;
  }

  void iterate(Op.Iterate loop) {
    builder.start();
    loops.put(loop.items(), new Loop(builder.here(), builder.mark()));
  }

  void next(Op.Next next) {
    Local local = next.local();
    Operand items = context.operand(next.items());
    boolean borrowed =
        next.items().variable() != null && Annotated.borrowed(next.items().variable());
    Operand item =
        locals.declare(
            local,
            Variable.Kind.LOCAL,
            Annotated.uses(local.element()),
            borrowed
                ? Ownership.BORROWED
                : items != null && isOne(items) ? ofItems(items) : Ownership.KEPT,
            borrowed ? "an item of " + next.items().at().text("") : "",
            false);
    emit.assign(item, true, List.of(), local.at());
    Loop loop = loops.get(next.items());
    if (item != null && loop != null) {
      loop.item = item.variable();
      secrets.carry(
          item,
          item.type(),
          items,
          context.isAudit() ? Route.Turn.take(Route.ANY) : Route.Turn.TEXT,
          local.at());
    }
  }

  void finish(Op.Exhausted end) {
    Loop loop = loops.remove(end.items());
    if (loop == null) {
      return;
    }
    Operand items = context.operand(end.items());
    Site at = end.items().at();
    Act effect =
        isOne(items)
            ? effect(builder.since(loop.mark), other -> other.equals(loop.item))
            : Act.TOUCH;
    // Until the loop is through, the items that it has not reached are owed.
    Operand rest =
        effect == Act.EXHAUST && items != null && !items.is(Budget.Trait.UNMARKED)
            ? rest(items, at)
            : null;
    builder.insert(
        loop.before,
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

  private Operand rest(Operand container, Site at) {
    Variable.Declaration declaration =
        new Variable.Declaration(
            "the rest of " + at.text("these items"),
            Variable.Kind.TEMPORARY,
            container.budget(),
            Ownership.OWNED,
            at,
            false,
            "",
            () -> "Drop's methods go through all items, even after a failure.");
    return emit.declare(declaration, container.type(), builder.scope());
  }

  void newArray(Op.NewArray made) {
    Temp result = made.result();
    List<@Nullable Operand> items = context.operands(made.items());
    Operand debt = context.budget(result.type()) == null ? null : emit.debtOf(items, result);
    for (Operand item : items) {
      emit.use(Act.MOVE, item, result.at());
    }
    Operand array = emit.temporary("the new array", result.type(), Ownership.OWNED, result.at());
    if (debt != null) {
      emit.inherit(array, debt, result.at());
    }
    context.define(result, secrets.carry(array, result.type(), items, result.at()));
  }

  void readElement(Op.ReadElement read) {
    Temp result = read.result();
    Operand item = emit.temporary("this element", result.type(), Ownership.KEPT, result.at());
    context.define(
        result, secrets.carry(item, result.type(), context.operand(read.array()), result.at()));
  }

  void writeElement(Op.WriteElement write) {
    Operand array = context.operand(write.array());
    Operand item = context.operand(write.value());
    if (array != null) {
      if (isOne(array)) {
        emit.fill(array, item);
      }
      secrets.carry(array, array.type(), item, write.value().at());
    }
    emit.use(Act.MOVE, write.value());
  }
}
