package dev.graded.processor.check.lower;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Block;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Place;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Annotated;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Declarations, assignments and pattern bindings. Each makes its variable another name for the
 * value where it can, and otherwise moves the value there.
 */
final class Assignments {
  private final Context context;
  private final BodyBuilder builder;
  private final Emitter emit;
  private final Locals locals;
  private final Parts parts;
  private final Fields fields;
  private final Containers containers;
  private final Walker walker;

  Assignments(
      Context context,
      BodyBuilder builder,
      Emitter emit,
      Locals locals,
      Parts parts,
      Fields fields,
      Containers containers,
      Walker walker) {
    this.context = context;
    this.builder = builder;
    this.emit = emit;
    this.locals = locals;
    this.parts = parts;
    this.fields = fields;
    this.containers = containers;
    this.walker = walker;
  }

  @Nullable Operand local(VariableTree tree) {
    Element variable = context.element(tree);
    Tree value = tree.getInitializer();
    if (variable == null) {
      return null;
    }
    int scope = builder.scope();
    locals.declareFlag(tree);
    if (value == null || Syntax.branches(value) || isFlag(variable)) {
      declare(tree, Variable.Kind.LOCAL, variable, null, scope);
      if (value != null) {
        builder.scoped(() -> assignLocal(variable, value, tree));
      }
    } else {
      builder.scoped(
          () -> {
            int mark = builder.mark();
            Operand source = walker.evaluate(value, purpose(variable));
            if (isAlias(tree, variable, source) && context.budget(variable.asType()) != null) {
              locals.declareAlias(tree, Variable.Kind.LOCAL, requireNonNull(source), scope);
            } else {
              declare(tree, Variable.Kind.LOCAL, variable, source, scope);
              store(variable, source, value, captures(variable, value, mark), tree);
            }
          });
    }
    return locals.get(variable);
  }

  /** Gives the variable of a pattern the value that was tested. */
  void bind(VariableTree tree, @Nullable Operand tested) {
    Element binding = context.element(tree);
    if (binding == null) {
      return;
    }
    if (tested != null
        && tested.budget() != null
        && Annotated.uses(binding) == null
        && (tested.part() != null || !tested.is(Budget.Trait.UNMARKED))
        && !locals.isReassigned(binding)) {
      locals.declareAlias(tree, Variable.Kind.BINDING, tested, builder.scope());
      return;
    }
    Variable.Kind kind = locals.isReassigned(binding) ? Variable.Kind.LOCAL : Variable.Kind.BINDING;
    if (tested == null || tested.budget() == null) {
      Operand own =
          locals.declare(
              tree,
              Variable.Kind.BINDING,
              Annotated.uses(binding),
              Ownership.VISITED,
              "",
              builder.scope(),
              false);
      emit.assign(own, true, tested == null ? List.of() : List.of(tested.as(Link.SAME)), tree);
    } else {
      declare(tree, kind, binding, tested, builder.scope());
      store(binding, tested, tree, List.of(), tree);
    }
  }

  /** Gives what now stands for the value, if it is a variable. */
  @Nullable Operand assign(AssignmentTree tree) {
    Tree left = Syntax.bare(tree.getVariable());
    Element variable = context.element(left);
    if (left instanceof ArrayAccessTree element) {
      containers.writeElement(element, tree.getExpression());
    } else if (variable == null) {
      walker.use(Act.MOVE, tree.getExpression());
    } else if (variable.getKind() != ElementKind.FIELD) {
      assignLocal(variable, tree.getExpression(), tree);
      return locals.get(variable);
    } else {
      if (left instanceof MemberSelectTree select) {
        walker.use(Act.TOUCH, select.getExpression());
      }
      field(variable, Syntax.isOnSelf(left), tree.getExpression(), tree);
      return fields.read(variable, left);
    }
    return null;
  }

  void field(Element field, boolean onSelf, Tree value, Tree at) {
    walker.each(value, each -> fields.store(field, onSelf, walker.evaluate(each), each, at));
  }

  private boolean isFlag(Element variable) {
    return variable.asType().getKind() == TypeKind.BOOLEAN
        && locals.hasFlag(variable)
        && Annotated.uses(variable) == null;
  }

  private void assignLocal(Element variable, Tree value, Tree at) {
    if (isFlag(variable)) {
      Block otherwise = walker.test(value);
      locals.setFlag(variable, true);
      Block yes = builder.resume(otherwise);
      locals.setFlag(variable, false);
      builder.join(List.of(yes, builder.here()));
      return;
    }
    walker.each(
        value,
        each -> {
          int mark = builder.mark();
          Operand source = walker.evaluate(each, purpose(variable));
          store(variable, source, each, captures(variable, each, mark), at);
        });
  }

  private static Purpose purpose(Element variable) {
    Usage mark = Annotated.uses(variable);
    return mark == null ? Purpose.PLAIN : Purpose.running(mark);
  }

  // Only a variable that is assigned once can share a holder's parts: a loop could descend for
  // ever.
  private boolean isAlias(VariableTree tree, Element variable, @Nullable Operand source) {
    return source != null
        && source.is(Budget.Kind.HOLDER)
        && source.part() != null
        && Annotated.uses(variable) == null
        && !source.variable().declaration().silent()
        && !context.source().isSilenced(tree)
        && !locals.isReassigned(variable);
  }

  private void declare(
      VariableTree tree,
      Variable.Kind kind,
      Element variable,
      @Nullable Operand source,
      int scope) {
    boolean borrows =
        source != null && source.is(Budget.Kind.HOLDER) && source.ownership().isBorrowed();
    locals.declare(
        tree,
        kind,
        Annotated.uses(variable),
        borrows && context.budget(variable.asType()) != null
            ? requireNonNull(source).ownership()
            : Ownership.OWNED,
        borrows ? requireNonNull(source).variable().name() : "",
        scope,
        source != null && isLinearResult(source));
  }

  /** Whether the operand is the result of a method that is marked {@code @Linear}. */
  private boolean isLinearResult(Operand source) {
    return source.variable().kind() == Variable.Kind.TEMPORARY
        && source.part() == null
        && source.variable().whole() != null
        && source.ownership() == Ownership.OWNED
        && !context.isAlwaysTracked(source.type());
  }

  /** What a function looks at from outside, whenever it runs. */
  private List<Step.Source> captures(Element variable, Tree value, int mark) {
    if (!Syntax.isFunction(value)) {
      return List.of();
    }
    Set<Place> places = new LinkedHashSet<>();
    int depth = builder.functions().size();
    for (Step step : builder.since(mark)) {
      if (step instanceof Step.Use use
          && use.repetition().functions().size() > depth
          && use.place().variable().functions() <= depth
          && use.act().needsTheValue()
          && use.act() != Act.PEEK
          && (use.act().spends() || !isBox(use.place()))) {
        places.add(use.place());
      } else if (step instanceof Step.Assign assign && assign.variable().functions() > depth) {
        for (Step.Source source : assign.sources()) {
          if (source.place().variable().functions() <= depth && source.link() != Link.CARRIES) {
            places.add(source.place());
          }
        }
      }
    }
    List<Step.Source> sources = new ArrayList<>();
    places.forEach(place -> sources.add(new Step.Source(place, Link.CAPTURES, false)));
    if (context.isStrict()
        && Budget.ONCE.equals(Annotated.uses(variable))
        && places.stream().anyMatch(Assignments::needsClosing)) {
      // The function may be what closes a resource, so an exception does not excuse running it.
      Budget duty =
          Budget.of(Budget.Kind.COUNTED, Budget.ONCE, "@Linear (Once)", Budget.Trait.NEEDS_CLOSING);
      Operand function =
          emit.declare("this function", variable.asType(), duty, Ownership.OWNED, value);
      emit.assign(function, true, List.of(), value);
      sources.add(function.as(Link.SAME));
    }
    return sources;
  }

  private static boolean isBox(Place place) {
    Budget budget = place.budget();
    return budget != null && budget.kind() == Budget.Kind.BOX;
  }

  private static boolean needsClosing(Place place) {
    Budget budget = place.budget();
    return budget != null && budget.is(Budget.Trait.NEEDS_CLOSING);
  }

  private void store(
      Element variable, @Nullable Operand source, Tree value, List<Step.Source> captures, Tree at) {
    Operand target = locals.get(variable);
    Usage mark = Annotated.uses(variable);
    boolean isNull = Syntax.isNull(value);
    locals.setFlag(
        variable, isNull ? Boolean.FALSE : value instanceof NewClassTree ? Boolean.TRUE : null);
    if (target == null) {
      emit.use(Act.MOVE, source, value);
      return;
    }
    if (parts.isLending(source)) {
      parts.lend(target);
    }
    boolean demands =
        mark != null || target.ownership().isBorrowed() || context.isAlwaysTracked(target.type());
    List<Step.Source> sources = new ArrayList<>(captures);
    if (source == null) {
      boolean fresh = !isNull && !Syntax.isSelf(value) && demands;
      emit.assign(target, fresh, sources, at);
    } else if (mark == null
        ? shares(target, source)
        : isResource(target) && shares(target, source)) {
      boolean loose =
          !context.isStrict()
              && target.budget() == null
              && source.budget() != null
              && !isLinearResult(source);
      if (mark != null) {
        emit.use(Act.OWN, source, value);
      }
      // A marked variable owes for the value from now on, and an untracked one may hide who does.
      emit.use(Act.WAIVE, loose || mark != null ? source : null, value);
      sources.add(new Step.Source(source.place(), Link.SAME, loose));
      emit.assign(target, mark != null || (source.budget() == null && demands), sources, at);
      return;
    } else {
      move(target, mark, source, sources, value, at);
    }
    if (!isNull) {
      parts.narrow(target, context.type(value));
    }
  }

  private static boolean isResource(Operand operand) {
    Budget budget = operand.budget();
    return budget != null && budget.kind() == Budget.Kind.RESOURCE && !budget.countsMoves();
  }

  /** Whether the target can be another name for the source. */
  private boolean shares(Operand target, Operand source) {
    Budget budget = source.budget();
    if (target.variable().declaration().silent() || source.variable().declaration().silent()) {
      return false;
    }
    if (target.is(Budget.Kind.HOLDER)) {
      return false;
    }
    if (budget == null || isLinearResult(source)) {
      return !source.is(Budget.Kind.HOLDER);
    }
    return switch (budget.kind()) {
      case BOX -> target.is(Budget.Kind.BOX);
      case RESOURCE, UNSEEN -> !budget.countsMoves();
      case COUNTED, HOLDER, SECRET -> false;
    };
  }

  private void move(
      Operand target,
      @Nullable Usage mark,
      Operand source,
      List<Step.Source> sources,
      Tree value,
      Tree at) {
    boolean inherits =
        mark == null && target.budget() != null && !context.isAlwaysTracked(target.type());
    Operand debt = inherits ? emit.debtOf(List.of(source), value) : null;
    if (target.ownership().isBorrowed()) {
      emit.use(Act.LOOK, source, value);
    } else if (mark != null) {
      emit.handOn(
          Act.GIVE, source, mark, "as the variable is marked @Uses(" + mark + ")", "", value);
    } else {
      emit.use(
          Containers.isOne(source) && target.budget() == null ? Act.FORGET : Act.MOVE,
          source,
          value);
    }
    if (context.followsSecrets()) {
      sources.add(source.as(Link.CARRIES));
    }
    emit.assign(target, true, sources, at);
    if (debt != null) {
      emit.inherit(target, debt, value);
    }
  }
}
