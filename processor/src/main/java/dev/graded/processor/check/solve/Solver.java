package dev.graded.processor.check.solve;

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
  private final @Nullable State[] after;
  private final Ledger[] lastJoined;
  private final BitSet stale = new BitSet();
  private final Map<List<Object>, Integer> rises = new HashMap<>();

  private Solver(Body body) {
    this.body = body;
    this.groups = new Groups(body);
    this.before = new State[body.blocks().size()];
    this.after = new State[before.length];
    this.lastJoined = new Ledger[before.length];
  }

  public static Solution solve(Body body) {
    return new Solver(body).solve();
  }

  /** Only the blocks of a loop need a pass of their own before they are judged. */
  private Solution solve() {
    Judge judge = new Judge();
    Transfer judging = new Transfer(groups, judge);
    Transfer trying = new Transfer(groups, null);
    Arrays.fill(lastJoined, Ledger.EMPTY);
    before[0] = groups.count() == 0 ? null : new State(Ledger.EMPTY, FlagValues.UNKNOWN);
    stale.set(0);
    int[] loopEnds = loopEnds();
    int settled = -1;
    for (int at = 0; at < before.length; at++) {
      if (at > settled && loopEnds[at] >= at) {
        settled = loopEnds[at];
        for (int inner = at; inner <= settled; inner++) {
          settled = Math.max(settled, loopEnds[inner]);
        }
        iterate(at, settled, trying);
      }
      State state = before[at];
      if (state != null) {
        Block<Step> block = body.blocks().get(at);
        judge.enter(block);
        after[at] = judging.after(block, state);
        if (at > settled) {
          pass(block, after[at]);
        }
      }
    }
    return judge.conclude(new WaysOut(body, judging, after));
  }

  /** For each block, the last one with an edge back to it, or -1. */
  private int[] loopEnds() {
    int[] ends = new int[before.length];
    Arrays.fill(ends, -1);
    for (int at = 0; at < ends.length; at++) {
      List<Block<Step>> next = body.blocks().get(at).next();
      for (int i = 0; i < next.size(); i++) {
        if (next.get(i).index() <= at) {
          ends[next.get(i).index()] = at;
        }
      }
    }
    return ends;
  }

  /** The earliest block goes first, so that an inner loop settles before what follows it. */
  private void iterate(int first, int last, Transfer transfer) {

    for (int at = stale.nextSetBit(first); at >= 0 && at <= last; ) {
      stale.clear(at);
      Block<Step> block = body.blocks().get(at);
      State state = before[at];
      at = stale.nextSetBit(state == null ? at : pass(block, transfer.after(block, state)));
    }
  }

  /**
   * Hands the state after a block to those that follow, and gives the earliest that must be gone
   * through.
   */
  private int pass(Block<Step> block, @Nullable State out) {
    int earliest = block.index();
    for (int i = 0; out != null && i < block.next().size(); i++) {
      Block<Step> next = block.next().get(i);
      int to = next.index();
      State old = before[to];
      State joined =
          old == null ? out : join(old, out, lastJoined[to], to > block.index() ? null : next);
      lastJoined[to] = out.ledger();
      if (joined != old) {
        before[to] = joined;
        stale.set(to);
        earliest = Math.min(earliest, to);
      }
    }
    return earliest;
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
}
