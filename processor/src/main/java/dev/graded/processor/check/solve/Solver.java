package dev.graded.processor.check.solve;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.body.Body;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.graph.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows every value along every path of a body, to a fixed point, and judges what it finds. */
@SuppressWarnings("ReferenceEquality") // What gains nothing stays the same object.
public final class Solver {
  /** How often a loop may raise a count before the count is taken to be unbounded. */
  private static final int PATIENCE = 3;

  /** More forms of one value than this are blurred into one, which bounds the work. */
  private static final int MOST_FORMS = 24;

  private final Body body;
  private final Groups groups;
  private final @Nullable State[] before;
  private final Map<List<Object>, Integer> rises = new HashMap<>();

  private Solver(Body body) {
    this.body = body;
    this.groups = new Groups(body);
    this.before = new State[body.blocks().size()];
  }

  public static Solution solve(Body body) {
    Solver solver = new Solver(body);
    if (solver.groups.count() > 0) {
      solver.iterate();
    }
    return solver.judge();
  }

  private void iterate() {
    Transfer transfer = new Transfer(groups, null);
    Ledger[] lastJoined = new Ledger[before.length];
    Arrays.fill(lastJoined, Ledger.EMPTY);
    BitSet work = new BitSet();
    before[0] = new State(Ledger.EMPTY, FlagValues.UNKNOWN);
    // The earliest block goes first, so that only loops make a block come up twice.
    for (int at = 0, earliest; at >= 0; at = work.nextSetBit(earliest)) {
      work.clear(at);
      earliest = at;
      Block<Step> block = body.blocks().get(at);
      State out = transfer.after(block, requireNonNull(before[at]));
      if (out == null) {
        continue;
      }
      for (Block<Step> next : block.next()) {
        int to = next.index();
        State old = before[to];
        State joined = old == null ? out : join(old, out, lastJoined[to], to > at ? null : next);
        lastJoined[to] = out.ledger();
        if (joined != old) {
          before[to] = joined;
          work.set(to);
          earliest = Math.min(earliest, to);
        }
      }
    }
  }

  private State join(
      State old, State arriving, Ledger joinedBefore, @Nullable Block<Step> loopHead) {
    Ledger ledger =
        old.ledger()
            .join(arriving.ledger(), joinedBefore, (mine, theirs) -> join(mine, theirs, loopHead));
    FlagValues flags = old.flags().join(arriving.flags());
    return ledger == old.ledger() && flags == old.flags() ? old : new State(ledger, flags);
  }

  private List<Value> join(List<Value> old, List<Value> arriving, @Nullable Block<Step> loopHead) {
    List<Value> all = new ArrayList<>(old);
    boolean changed = false;
    for (int i = 0; i < arriving.size(); i++) {
      Value value = arriving.get(i);
      if (i >= old.size() || old.get(i) != value) {
        changed |= add(all, value, loopHead);
      }
    }
    return changed ? all : old;
  }

  /** Joins a value into a list, and tells whether that changed it. */
  private boolean add(List<Value> all, Value value, @Nullable Block<Step> loopHead) {
    int forms = 0;
    for (int i = 0; i < all.size(); i++) {
      Value old = all.get(i);
      if (old.isLike(value)) {
        Value both = old.join(value, false);
        if (loopHead != null
            && both.tally().max() > old.tally().max()
            && rises.merge(List.of(loopHead, old.part()), 1, Integer::sum) > PATIENCE) {
          both = both.with(both.tally().widened());
        }
        all.set(i, both);
        return both != old;
      }
      forms += old.part() == value.part() ? 1 : 0;
    }
    Value added = value;
    if (forms >= MOST_FORMS) {
      for (Value old : all) {
        added = old.part() == value.part() ? added.join(old, true) : added;
      }
      all.removeIf(old -> old.part() == value.part());
    }
    all.add(added);
    return true;
  }

  private Solution judge() {
    Judge judge = new Judge();
    Transfer transfer = new Transfer(groups, judge);
    @Nullable State[] after = new State[before.length];
    for (Block<Step> block : body.blocks()) {
      State state = before[block.index()];
      if (state != null) {
        judge.enter(block);
        after[block.index()] = transfer.after(block, state);
      }
    }
    return judge.conclude(new WaysOut(body, transfer, after));
  }
}
