package dev.graded.processor.check.rules;

import static java.util.Objects.requireNonNull;

import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Place;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Annotated;
import dev.graded.processor.check.flow.Local;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Site;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Declarations, assignments and pattern bindings. Each makes its variable another name for the
 * value where it can, and otherwise moves the value there.
 */
final class Assignments extends Rule {
  private final Locals locals;
  private final Flags flags;
  private final HolderParts parts;
  private final Fields fields;

  Assignments(Steps emit, Locals locals, Flags flags, HolderParts parts, Fields fields) {
    super(emit);
    this.locals = locals;
    this.flags = flags;
    this.parts = parts;
    this.fields = fields;
  }

  void declare(Op.Declare declare) {
    Local local = declare.local();
    Temp value = declare.value();
    Operand source = context.operand(value);
    if (source != null && isAlias(local, source)) {
      locals.declareAlias(local, Variable.Kind.LOCAL, source);
    } else {
      declare(local, Variable.Kind.LOCAL, source);
      if (value != null) {
        store(local.element(), value, local.at());
      }
      if (context.isAudit()
          && value != null
          && value.source() instanceof Op.Call call
          && call.kind() == Op.CallKind.NEW) {
        locals.markConstructed(local.element());
      }
    }
  }

  /** Gives the variable of a pattern the value that was tested. */
  void bind(Op.Bind bind) {
    Local local = bind.local();
    Operand tested = context.operand(bind.value());
    Usage mark = Annotated.uses(local.element());
    boolean reassigned = locals.isReassigned(local.element());
    if (tested == null || tested.budget() == null) {
      Operand own =
          locals.declare(local, Variable.Kind.BINDING, mark, Ownership.VISITED, "", false);
      emit.assign(
          own, true, tested == null ? List.of() : List.of(tested.as(Link.SAME)), local.at());
    } else if (mark == null
        && !reassigned
        && (tested.part() != null || !tested.is(Budget.Trait.UNMARKED))) {
      locals.declareAlias(local, Variable.Kind.BINDING, tested);
    } else {
      declare(local, reassigned ? Variable.Kind.LOCAL : Variable.Kind.BINDING, tested);
      store(local.element(), bind.value(), local.at());
    }
  }

  void write(Op.Write write) {
    if (write.variable().getKind() != ElementKind.FIELD) {
      store(write.variable(), write.value(), write.at());
      return;
    }
    if (write.onSelf()) {
      flags.assign(write.variable(), write.value());
    } else {
      flags.set(write.variable(), null);
    }
    fields.store(write);
  }

  // Only a variable that is assigned once can share a holder's parts: a loop could descend for
  // ever.
  private boolean isAlias(Local local, Operand source) {
    return source.is(Budget.Kind.HOLDER)
        && source.part() != null
        && Annotated.uses(local.element()) == null
        && !source.variable().declaration().silent()
        && !local.silenced()
        && !locals.isReassigned(local.element())
        && context.budget(local.element().asType()) != null;
  }

  private void declare(Local local, Variable.Kind kind, @Nullable Operand source) {
    boolean borrows =
        source != null && source.is(Budget.Kind.HOLDER) && source.ownership().isBorrowed();
    locals.declare(
        local,
        kind,
        Annotated.uses(local.element()),
        borrows && context.budget(local.element().asType()) != null
            ? requireNonNull(source).ownership()
            : Ownership.OWNED,
        borrows ? requireNonNull(source).variable().name() : "",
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
  private List<Step.Source> captures(Element variable, Temp value) {
    List<Step> steps = context.function(value);
    if (steps == null) {
      return List.of();
    }
    Set<Place> places = new LinkedHashSet<>();
    int depth = builder.functions().size();
    for (Step step : steps) {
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
          emit.declare("this function", variable.asType(), duty, Ownership.OWNED, value.at());
      emit.assign(function, true, List.of(), value.at());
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

  private void store(VariableElement variable, Temp temp, Site at) {
    Operand source = context.operand(temp);
    Site value = temp.at();
    List<Step.Source> captures = captures(variable, temp);
    Operand target = locals.get(variable);
    Usage mark = Annotated.uses(variable);
    boolean isNull = temp.kind() == Temp.Kind.NULL;
    flags.assign(variable, temp);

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
      boolean fresh = !isNull && temp.kind() != Temp.Kind.SELF && demands;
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
      move(target, mark, source, sources, temp, at);
    }
    if (!isNull) {
      parts.narrow(target, temp.type());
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
      Temp temp,
      Site at) {
    Site value = temp.at();
    boolean inherits =
        mark == null && target.budget() != null && !context.isAlwaysTracked(target.type());
    Operand debt = inherits ? emit.debtOf(List.of(source), temp) : null;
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
