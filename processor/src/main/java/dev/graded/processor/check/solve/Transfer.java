package dev.graded.processor.check.solve;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Flag;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Part;
import dev.graded.processor.check.body.Route;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.graph.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What each kind of step does to the state. */
@SuppressWarnings("ReferenceEquality") // What does not change stays the same object.
final class Transfer {
  /** Is shown what the steps do, once the states are final. */
  interface Observer {
    void used(Effect effect, Value value);

    /** The value can no longer be ended, as {@code step} took its last name. */
    void lost(Value value, Step step);

    void filled(Variable container);

    void observed(Step.Observe step, Value value, Name name);
  }

  private final Groups groups;
  private final int top;
  private final @Nullable Observer observer;

  Transfer(Groups groups, @Nullable Observer observer) {
    this.groups = groups;
    this.top = Ledger.topBit(groups.count());
    this.observer = observer;
  }

  /** The state after a block, or null if no path gets through it. */
  @Nullable State after(Block<Step> block, State before) {
    Ledger ledger = before.ledger();
    FlagValues flags = before.flags();
    for (Step step : block.steps()) {
      if (step instanceof Step.Use use) {
        ledger = change(ledger, use.place().variable(), values -> use(values, use));
      } else if (step instanceof Step.Assign assign) {
        FlagValues known = flags;
        ledger = change(ledger, assign.variable(), values -> assign(values, assign, known));
      } else if (step instanceof Step.Leave leave) {
        ledger = ledger.changeInside(leave.scope(), values -> leave(values, leave));
      } else if (step instanceof Step.Assume assume) {
        ledger = change(ledger, assume.place().variable(), values -> assume(values, assume));
      } else if (step instanceof Step.Narrow narrow) {
        ledger = change(ledger, narrow.place().variable(), values -> narrow(values, narrow));
      } else if (step instanceof Step.Fill fill) {
        ledger = change(ledger, fill.item().variable(), values -> fill(values, fill));
      } else if (step instanceof Step.Observe observe) {
        observe(ledger, observe);
      } else if (step instanceof Step.Risk risk) {
        ledger =
            ledger.changeOwing(
                values ->
                    map(
                        values,
                        value ->
                            value.owes()
                                ? value.with(
                                    value.tally().marked(value.tally().opened(), risk.taken()))
                                : value));
      } else if (step instanceof Step.Abandon abandon) {
        ledger = ledger.changeOwing(values -> abandon(values, abandon.way()));
      } else if (step instanceof Step.SetFlag set && isFollowed(set.flag())) {
        flags = flags.with(set.flag(), set.value());
        ledger = learn(ledger, set.flag(), set.value(), false);
      } else if (step instanceof Step.TestFlag test && isFollowed(test.flag())) {
        if (!flags.allows(test.flag(), test.value())) {
          return null;
        }
        flags = flags.with(test.flag(), test.value());
        ledger = learn(ledger, test.flag(), test.value(), true);
      }
    }
    return new State(ledger, flags);
  }

  List<Value> values(State state, Variable variable) {
    return state.ledger().get(groups.of(variable), top);
  }

  private void observe(Ledger ledger, Step.Observe step) {
    int group = groups.of(step.place().variable());
    if (observer != null && group >= 0) {
      for (Value value : ledger.get(group, top)) {
        Name name = value.nameAt(step.place());
        if (name != null) {
          observer.observed(step, value, name);
        }
      }
    }
  }

  private boolean isFollowed(Flag flag) {
    return !groups.following(flag).isEmpty();
  }

  private Ledger change(Ledger ledger, Variable variable, UnaryOperator<List<Value>> change) {
    int group = groups.of(variable);
    return group < 0 ? ledger : ledger.set(group, top, change.apply(ledger.get(group, top)));
  }

  /**
   * The list with each value replaced, or dropped for null. It is the same list if none changes.
   */
  private static List<Value> map(List<Value> values, Function<Value, @Nullable Value> change) {
    List<Value> changed = null;
    for (int i = 0; i < values.size(); i++) {
      Value next = change.apply(values.get(i));
      if (next != values.get(i) && changed == null) {
        changed = new ArrayList<>(values.subList(0, i));
      }
      if (next != null && changed != null) {
        changed.add(next);
      }
    }
    return changed == null ? values : changed;
  }

  private List<Value> use(List<Value> values, Step.Use use) {
    return map(
        values,
        value -> {
          Name name = value.nameAt(use.place());
          if (name == null) {
            return value;
          }
          if (use.act() == Act.VANISH && !value.isSecret()) {
            return null;
          }
          Effect effect = Effect.of(use, value.part(), name);
          if (observer != null) {
            observer.used(effect, value);
          }
          Value after = value.with(effect.on(value.tally())).leftBy(null);
          // A container that is no longer followed may have lost the items that it shared.
          return effect.act() == Act.FORGET
              ? after.with(after.names().without(Link.SHARES))
              : after;
        });
  }

  private List<Value> assign(List<Value> values, Step.Assign assign, FlagValues flags) {
    Variable variable = assign.variable();
    List<Value> kept = map(values, value -> rename(value, assign));
    Part whole = variable.whole();
    if (!assign.fresh() || whole == null) {
      return kept;
    }
    List<Value> all = new ArrayList<>(kept);
    create(whole, Names.of(variable), flags.only(groups.flagsOf(groups.of(variable))), all);
    return all;
  }

  private static void create(Part part, Names names, FlagValues flags, List<Value> all) {
    // Where a secret may be is all that matters, so its paths need not be kept apart.
    boolean blurred = part.budget().kind() == Budget.Kind.SECRET;
    all.add(new Value(part, names, Tally.FRESH, flags, blurred, null, null));
    for (Part inner : part.parts()) {
      create(inner, names, flags, all);
    }
  }

  private @Nullable Value rename(Value value, Step.Assign assign) {
    Variable variable = assign.variable();
    Name next = null;
    for (Step.Source source : assign.sources()) {
      Name name = value.nameAt(source.place());
      if (name != null && value.isSecret()) {
        Route route = passes(value, source.link()) ? name.route().after(source.turn()) : null;
        next =
            route == null
                ? next
                : new Name(
                    variable,
                    Link.SAME,
                    false,
                    false,
                    next == null ? route : route.join(next.route()));
      } else if (name != null && next == null && passes(value, source.link())) {
        next = name.passedTo(variable, source);
      }
    }

    if (next == null && value.names().find(variable) == null) {
      return value;
    }
    Names names = value.names().with(variable, next);
    Value renamed = renamed(value, names, assign);
    return renamed != null && variable.equals(value.names().owner()) && names.owner() == null
        ? renamed.displacedAt(assign.at())
        : renamed;
  }

  private static boolean passes(Value value, Link link) {
    if (link == Link.CAPTURES || link == Link.VIEWS) {
      // What the function has ended is its own from then on.
      return !value.isSecret() && !value.tally().mayHaveEnded();
    }
    return link != Link.CARRIES || value.isSecret();
  }

  private List<Value> leave(List<Value> values, Step.Leave leave) {
    return map(
        values,
        value -> {
          if (value.names().deepestScope() < leave.scope()) {
            return value;
          }
          Variable owner = value.names().owner();
          Names names = value.names().outside(leave.scope());
          boolean left = !names.holdIt() || (owner != null && owner.scope() >= leave.scope());
          Name name = owner == null ? null : value.names().find(owner);
          boolean unwrapped =
              left && name != null && name.link() != Link.SAME && value.wrapper() == null;
          Value rest = unwrapped && value.owes() ? value.leftBy(owner) : value;
          Step.Way way =
              leave.way() == Step.Way.THROWN && value.tally().atRisk()
                  ? Step.Way.DECLARED
                  : leave.way();
          return renamed(left ? excuse(rest, way) : rest, names, leave);
        });
  }

  private @Nullable Value renamed(Value value, Names names, Step step) {
    if (names.holdIt()) {
      return value.with(names);
    }
    if (observer != null && value.owes()) {
      observer.lost(value, step);
    }
    return names.all().isEmpty() ? null : value.with(names).with(value.tally().forgiven());
  }

  private static Value excuse(Value value, Step.Way way) {
    return value.owes() && way.excuses(value.part()) ? value.with(value.tally().forgiven()) : value;
  }

  private static List<Value> abandon(List<Value> values, Step.Way way) {
    return map(values, value -> excuse(value, way));
  }

  private static List<Value> assume(List<Value> values, Step.Assume assume) {
    return map(
        values,
        value -> {
          Name name = value.nameAt(assume.place());
          if (name == null || !name.sure() || value.isSecret()) {
            return value;
          }
          if (assume.state() == Step.State.ABSENT) {
            return null;
          }
          if (!name.holds()) {
            return value;
          }
          Tally tally = value.tally();
          return value.with(
              assume.state() == Step.State.CLOSED
                  ? tally.forgiven()
                  : tally.withFates(tally.fates() & ~Fate.closed()));
        });
  }

  private static List<Value> narrow(List<Value> values, Step.Narrow narrow) {
    return map(
        values,
        value -> {
          Name name = value.nameAt(narrow.place());
          if (name == null || !name.sure() || name.link() != Link.SAME) {
            return value;
          }
          FlagValues flags = value.flags();
          for (Flag other : narrow.others()) {
            flags = flags.with(other, false);
          }
          return narrow.possible().stream().anyMatch(flag -> value.flags().allows(flag, true))
              ? value.with(flags)
              : null;
        });
  }

  private List<Value> fill(List<Value> values, Step.Fill fill) {
    for (Value item : values) {
      Name name = item.nameAt(fill.item());
      if (name != null && name.holds() && item.owes() && item.part().ownership().isOwned()) {
        if (observer != null) {
          observer.filled(fill.container().variable());
        }
        return map(
            values,
            value ->
                value.nameAt(fill.container()) == null
                    ? value
                    : value.with(value.tally().withPaid(0)));
      }
    }
    return values;
  }

  private Ledger learn(Ledger before, Flag flag, @Nullable Boolean truth, boolean tested) {
    Ledger ledger = before;
    for (int group : groups.following(flag)) {
      List<Value> values =
          map(
              ledger.get(group, top),
              value ->
                  tested && truth != null && !value.flags().allows(flag, truth)
                      ? null
                      : value.with(value.flags().with(flag, truth)));
      ledger = ledger.set(group, top, values);
    }
    return ledger;
  }
}
