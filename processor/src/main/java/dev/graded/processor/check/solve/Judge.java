package dev.graded.processor.check.solve;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Part;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.graph.Block;
import dev.graded.processor.check.graph.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds what happens to each value against its budget. */
final class Judge implements Transfer.Observer {
  /** A step on one value, with the tallies of all the paths to it joined. */
  private record Seen(Effect effect, @Nullable Variable owner, Tally tally) {}

  private record Lost(Value value, Step step, Block<Step> block) {}

  private final List<Seen> seen = new ArrayList<>();
  private final List<Lost> lost = new ArrayList<>();
  private final Map<Variable, Set<Act>> acts = new HashMap<>();
  private final Set<Variable> spent = new HashSet<>();
  private final Set<Variable> kept = new HashSet<>();
  private final Set<Variable> released = new HashSet<>();
  private final Map<Variable, Finding.Destiny> destinies = new HashMap<>();
  private final Map<Variable, Step.Use> lookedAt = new HashMap<>();
  private final List<Observation> observations = new ArrayList<>();

  /** The observations of fields that an exception leaves open, with their blocks. */
  private final Map<Integer, Block<Step>> leftOpen = new HashMap<>();

  private final Solution.Fields fields = new Solution.Fields();
  private @Nullable Block<Step> block;

  void enter(Block<Step> next) {
    block = next;
  }

  @Override
  public void used(Effect effect, Value value) {
    Variable origin = value.part().origin();
    Set<Act> done = acts.get(origin);
    if (done == null) {
      done = EnumSet.noneOf(Act.class);
      acts.put(origin, done);
    }
    done.add(effect.name().link().compareTo(Link.PERHAPS) < 0 ? effect.step().act() : Act.IGNORE);
    if (effect.act().spends()) {
      spent.add(origin);
    } else if (effect.act() == Act.KEEP
        || (effect.step().act() == Act.WAIVE && !effect.step().by().isEmpty())) {
      kept.add(origin);
    } else if (effect.step().act() == Act.RELEASE || effect.step().act() == Act.SHUT) {
      released.add(origin);
    }
    noteDestiny(effect, origin);
    noteFields(effect, value);
    if (effect.act().needsTheValue() || effect.act() == Act.SHOW) {
      note(effect, value);
    }
  }

  private void noteDestiny(Effect effect, Variable origin) {
    Finding.Destiny destiny =
        switch (effect.step().act()) {
          case RETURN -> Finding.Destiny.RETURNED;
          case MOVE, GIVE, STORE -> Finding.Destiny.HANDED_ON;
          case EXHAUST, DISPOSE, CLOSE, AUTO_CLOSE, CONSUME -> Finding.Destiny.ENDED;
          case COMPLETE -> effect.act().pays() ? Finding.Destiny.ENDED : Finding.Destiny.NONE;
          default -> Finding.Destiny.NONE;
        };
    if (destiny.compareTo(destinyOf(origin)) > 0) {
      destinies.put(origin, destiny);
    }
    if (effect.step().advice() != null && !effect.step().act().pays()) {
      lookedAt.put(origin, effect.step());
    }
  }

  private Finding.Destiny destinyOf(Variable origin) {
    return destinies.getOrDefault(origin, Finding.Destiny.NONE);
  }

  /** A value that a field or a method may keep is meant to stay there. */
  private Finding.Destiny elsewhere(Variable origin) {
    Finding.Destiny destiny = destinyOf(origin);
    if (kept.contains(origin) && destiny != Finding.Destiny.RETURNED) {
      return Finding.Destiny.HANDED_ON;
    }
    return destiny == Finding.Destiny.NONE && (spent.contains(origin) || released.contains(origin))
        ? Finding.Destiny.ENDED
        : destiny;
  }

  @Override
  public void filled(Variable container) {
    if (container.kind() == Variable.Kind.FIELD) {
      fields.stocked().add(container);
    }
  }

  @Override
  public void observed(Step.Observe step, Value value, Name name) {
    if (value.owes() && value.part().ownership() == Ownership.FIELD && step.onAThrow()) {
      leftOpen.put(observations.size(), requireNonNull(block));
    }
    observations.add(Observation.of(step, value, name));
  }

  @SuppressWarnings("ReferenceEquality") // Equal steps may be copies on different paths.
  private void note(Effect effect, Value value) {
    for (int i = seen.size() - 1; i >= 0 && seen.get(i).effect.step() == effect.step(); i--) {
      Seen other = seen.get(i);
      if (other.effect.part() == effect.part() && other.effect.name().matches(effect.name())) {
        seen.set(i, new Seen(other.effect, other.owner, other.tally.join(value.tally())));
        return;
      }
    }
    seen.add(new Seen(effect, value.names().owner(), value.tally()));
  }

  private void noteFields(Effect effect, Value value) {
    Act act = effect.act();
    Variable origin = value.part().origin();
    if (value.part().ownership() == Ownership.FIELD) {
      if (act == Act.KEEP) {
        (value.tally().mayHaveEnded() ? fields.closed() : fields.usable()).add(origin);
      }
      Set<Variable> holders = act == Act.KEEP ? holders(value) : Set.of();
      if (holders.size() > 1) {
        fields.joined().add(holders);
      }
      if (act == Act.KEEP && value.owes()) {
        fields.leftOpen().add(origin);
      } else if (act.pays()) {
        fields.ended().add(origin);
      }

    } else if (act == Act.KEEP
        && value.owesOnceOpen()
        && value.part().ownership().isOwned()
        && value.budget().is(Budget.Trait.NEEDS_CLOSING)) {
      fields.filled().add(holders(value));
    } else if (act == Act.KEEP
        && origin.kind() == Variable.Kind.PARAMETER
        && value.part().ownership() == Ownership.SHARED) {
      fields.lent().add(effect.name().variable());
    }
  }

  /** The fields through which a value can be ended. */
  private static Set<Variable> holders(Value value) {
    Set<Variable> holders = new LinkedHashSet<>();
    for (Name name : value.names().all()) {
      if (name.holds() && name.variable().kind() == Variable.Kind.FIELD) {
        holders.add(name.variable());
      }
    }
    return holders;
  }

  @Override
  public void lost(Value value, Step step) {
    lost.add(new Lost(value, step, requireNonNull(block)));
  }

  Solution conclude(WaysOut waysOut) {
    List<Finding> findings = new ArrayList<>();
    for (Seen each : seen) {
      Finding.Kind kind = misuse(each.effect, each.tally);
      Effect effect = each.effect;
      if (kind != null) {
        findings.add(
            new Finding.Misused(
                kind, effect.part(), each.owner, effect.step(), effect.runs(), each.tally));
      } else if (effect.act() == Act.FINISH) {
        finish(each, findings);
      }
    }
    findings.addAll(leaks(waysOut));
    for (Map.Entry<Integer, Block<Step>> open : leftOpen.entrySet()) {
      Observation seen = observations.get(open.getKey());
      observations.set(
          open.getKey(), seen.by(waysOut.find(open.getValue(), seen.part(), null, true, false)));
    }
    return new Solution(findings, fields, observations, acts);
  }

  private static Finding.@Nullable Kind misuse(Effect effect, Tally tally) {
    Act act = effect.act();
    Budget budget = effect.part().budget();
    boolean heeded = !effect.name().loose() || tally.firm();
    if (act == Act.SHOW) {
      return Finding.Kind.SECRET_SHOWN;
    }
    if (heeded
        && ((tally.fates() & ~Fate.allowedBefore(act, budget)) != 0
            || (!act.spends() && isUsedUp(budget, tally)))) {
      if (effect.name().link() != Link.VIEWS) {
        return Finding.Kind.USED_AFTER_END;
      }
      // A function that closes it, such as a stream's close action, runs when the view is done
      // with.
      Step.Use close = tally.last();
      return close != null
              && close.repetition().functions().size()
                  > Math.max(1, effect.step().repetition().functions().size())
          ? null
          : Finding.Kind.OUTLIVED;
    }
    if ((act.spends() || act == Act.OWN)
        && effect.part().ownership().isBorrowed()
        && !budget.reusable()) {
      return Finding.Kind.BORROW_USED_UP;
    }
    if (!act.spends() || !heeded) {
      return null;
    }
    if (effect.counts() && Tally.add(tally.max(), effect.total().max()) > budget.max()) {
      return Finding.Kind.USED_TOO_OFTEN;
    }
    if (effect.ends() && effect.runs().max() > 1) {
      return Finding.Kind.ENDED_TOO_OFTEN;
    }
    return effect.ends() && !effect.counts() && tally.max() > 0
        ? Finding.Kind.MOVED_AFTER_USE
        : null;
  }

  private static boolean isUsedUp(Budget budget, Tally tally) {
    return budget.kind() == Budget.Kind.RESOURCE
        && !budget.reusable()
        && tally.max() >= Math.max(1, budget.max());
  }

  // The box refuses to end early, even on a path that goes on to throw.
  private void finish(Seen finish, List<Finding> findings) {
    Part part = finish.effect.part();
    Step.Use step = finish.effect.step();
    long uses = Tally.add(finish.tally.min(), step.cost().min());
    if (uses < part.budget().min()
        && finish.effect.runs().max() > 0
        && answersFor(part, finish.owner)) {
      findings.add(
          new Finding.Leaked(
              Finding.Loss.GIVEN_UP,
              part,
              finish.owner,
              step.at(),
              uses,
              false,
              Finding.Destiny.ENDED,
              null,
              null,
              null));
    }
  }

  private boolean answersFor(Part part, @Nullable Variable owner) {
    Variable origin = part.origin();
    return switch (part.ownership()) {
      case OWNED, WRAPPED, ATTACHED, DORMANT, FIELD -> true;
      case UNCLEAR -> owner != null && owner.kind() == Variable.Kind.LOCAL;
      case SLIGHT ->
          owner != null
              && owner.kind() == Variable.Kind.LOCAL
              && elsewhere(origin).compareTo(Finding.Destiny.HANDED_ON) < 0;
      case KEPT -> owner != null && (spent.contains(origin) || !acts.containsKey(origin));
      case VISITED, ITEM -> owner != null && spent.contains(origin);
      case REMOVED -> owner != null;
      case BORROWED, LENT, SHARED, HOLLOW -> false;
    };
  }

  /** Whether the code never closes a value that another resource may close, or may be a view of. */
  private boolean mayBeSomeoneElses(Part part) {
    return !spent.contains(part.origin())
        && (part.ownership() == Ownership.ATTACHED
            || (part.ownership().isUnclear() && destinyOf(part.origin()) != Finding.Destiny.NONE));
  }

  /** One finding for each value and way of losing it, with the fewest uses of any path. */
  private List<Finding.Leaked> leaks(WaysOut waysOut) {
    Map<List<Object>, Finding.Leaked> leaks = new LinkedHashMap<>();
    for (Lost each : lost) {
      Value value = each.value;
      Variable owner = value.wrapper() != null ? value.wrapper() : value.names().owner();
      boolean thrown = each.step instanceof Step.Leave leave && leave.way() != Step.Way.NORMAL;

      // What nothing declares is held only against a close that should have been in a finally
      // block.
      boolean undeclared = each.step instanceof Step.Leave leave && leave.way() == Step.Way.THROWN;
      if (!answersFor(value.part(), owner)
          || (thrown && mayBeSomeoneElses(value.part()))
          || (undeclared && elsewhere(value.part().origin()) != Finding.Destiny.ENDED)) {
        continue;
      }
      Site at = value.displaced();
      if (each.step instanceof Step.Assign assign && owner != null) {
        at = assign.at();
      }
      // A declaration in a loop is no assignment to the user.
      if (owner != null && at != null && at.equals(owner.declaration().site())) {
        at = null;
      }
      Finding.Loss loss =
          at != null
              ? Finding.Loss.OVERWRITTEN
              : thrown ? Finding.Loss.EXCEPTION : Finding.Loss.SCOPE_ENDS;
      List<Object> key = Arrays.asList(value.part(), owner, loss, at);
      Finding.Leaked earlier = leaks.get(key);
      Tally tally = value.tally();
      if (earlier == null
          || tally.paid() < earlier.uses()
          || (tally.opened() && !earlier.opened())
          || (earlier.last() == null && tally.last() != null)) {
        leaks.put(
            key,
            new Finding.Leaked(
                loss,
                value.part(),
                owner,
                at,
                earlier == null ? tally.paid() : Math.min(tally.paid(), earlier.uses()),
                tally.opened() || (earlier != null && earlier.opened()),
                elsewhere(value.part().origin()),
                lookedAt.get(value.part().origin()),
                tally.last() == null && earlier != null ? earlier.last() : tally.last(),
                earlier != null
                    ? earlier.wayOut()
                    : at != null
                        ? null
                        : waysOut.find(each.block, value.part(), owner, thrown, undeclared)));
      }
    }
    List<Finding.Leaked> sorted = new ArrayList<>(leaks.values());
    sorted.sort(Comparator.comparing(Finding.Leaked::loss));
    return sorted;
  }
}
