package dev.graded.processor.check.solve;

import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Part;
import dev.graded.processor.check.body.Step;

/** What one step does to one value, given its budget and the name under which it is reached. */
record Effect(Step.Use step, Part part, Name name, Act act, Usage runs) {
  static Effect of(Step.Use step, Part part, Name name) {
    Usage runs = step.repetition().runs(part.origin());
    return new Effect(step, part, name, interpret(step, part, name, runs), runs);
  }

  private static Act interpret(Step.Use step, Part part, Name name, Usage runs) {
    Act act = step.act() == Act.RETURN || step.act() == Act.EXHAUST ? Act.MOVE : step.act();
    Budget budget = part.budget();
    if (budget.kind() == Budget.Kind.SECRET || act == Act.SHOW) {
      return budget.kind() == Budget.Kind.SECRET && act == Act.SHOW && name.route().isVisible()
          ? act
          : Act.IGNORE;
    }
    if (name.link() == Link.CAPTURES) {
      return act.needsTheValue() ? Act.LOOK : Act.IGNORE;
    }
    if (name.link() == Link.VIEWS) {
      return act == Act.TOUCH || act == Act.LOOK ? Act.LOOK : Act.IGNORE;
    }
    if (name.link() == Link.SHARES) {
      return step.act() == Act.EXHAUST || act == Act.GIVE || act == Act.FORGET ? act : Act.IGNORE;
    }
    if (name.link().isDoubtful() && act != Act.KEEP) {
      return act.pays() && act != Act.FORGET ? Act.WAIVE : Act.IGNORE;
    }
    boolean counted = budget.kind() == Budget.Kind.COUNTED;
    if (budget.kind() == Budget.Kind.BOX && (act == Act.LOOK || act == Act.TOUCH)) {
      // Whoever only looks at a box can do no more than ask for its grade.
      return Act.IGNORE;
    }
    Part peeked = step.place().part();
    return switch (act) {
      case INSPECT -> counted ? Act.USE : Act.IGNORE;
      case TOUCH -> counted ? Act.USE : Act.LOOK;
      case PEEK ->
          (peeked == null ? part.path().isEmpty() : peeked.equals(part)) ? act : Act.IGNORE;
      case WAIVE, PRESUME, RELEASE -> counted ? Act.IGNORE : Act.WAIVE;
      case COMPLETE ->
          name.link() == Link.SAME && part.ownership().isUnclear() ? Act.WAIVE : Act.IGNORE;
      case SHUT ->
          counted
              ? Act.IGNORE
              : budget.kind() == Budget.Kind.RESOURCE && !budget.countsMoves() && runs.min() > 0
                  ? act
                  : Act.WAIVE;
      case DOUBT ->
          (budget.kind() == Budget.Kind.RESOURCE && !budget.countsMoves())
                  || budget.is(Budget.Trait.ONLY_RESOURCES)
              ? act
              : Act.IGNORE;
      default -> budget.is(Budget.Trait.UNMARKED) ? guess(act, runs) : act;
    };
  }

  private static Act guess(Act act, Usage runs) {
    if (act == Act.OWN) {
      return Act.IGNORE;
    }
    boolean certain = act != Act.MOVE && act != Act.STORE && runs.min() == 1 && runs.max() == 1;
    return act.spends() && !certain ? Act.WAIVE : act;
  }

  /** The uses that the step adds, over all of its runs. */
  Usage total() {
    return Usage.SEMIRING.times(runs, step.cost());
  }

  /** Whether the act is a number of uses, rather than a move of the whole grade. */
  boolean counts() {
    return !act.ends() || part.budget().countsMoves();
  }

  /** Whether the act ends the value, so that nothing may follow. */
  boolean ends() {
    return (act == Act.FINISH || !counts()) && !part.budget().reusable() && runs.max() > 0;
  }

  Tally on(Tally before) {
    Tally after =
        switch (act) {
          case WAIVE, KEEP -> before.forgiven();
          case FORGET -> Tally.FRESH.forgiven();
          case DOUBT -> doubt(before);
          case OPEN -> before.marked(true, before.atRisk());
          case SHUT ->
              before
                  .used(Usage.SEMIRING.zero(), step)
                  .forgiven()
                  .endedAs(Fate.DOUBTFUL, name.loose());
          default -> act.spends() ? spend(before) : before;
        };
    return name.sure() ? after : before.join(after);
  }

  private Tally doubt(Tally before) {
    Tally open = before.forgiven().withFates(0);
    return part.budget().is(Budget.Trait.UNMARKED) && !before.mayHaveEnded()
        ? open
        : open.endedAs(Fate.DOUBTFUL, name.loose());
  }

  private Tally spend(Tally before) {
    Usage total = total();
    Tally after = before.used(counts() ? total : Usage.SEMIRING.zero(), step);
    if (!counts() && total.min() > 0) {
      after = after.forgiven();
    }
    return ends() ? after.endedAs(Fate.of(act, part.budget(), name.link()), name.loose()) : after;
  }
}
