package dev.graded.processor.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Adds up the uses of every place along every path of a graph, to a fixed point. */
final class Solver {
  /** How often a loop may raise a count before the count is taken to be unbounded. */
  private static final int PATIENCE = 3;

  private final Graph graph;
  private final List<Place> slots = new ArrayList<>();
  private final int top;
  private final @Nullable Ledger[] before;
  private final Map<List<Integer>, Integer> rises = new HashMap<>();

  Solver(Graph graph) {
    this.graph = graph;
    for (Place variable : graph.variables) {
      variable.number(slots);
    }
    top = Ledger.topBit(slots.size());
    before = new Ledger[graph.nodes.size()];
    solve();
  }

  @SuppressWarnings("ReferenceEquality") // A ledger that gains nothing is the same object.
  private void solve() {
    Ledger[] lastJoined = new Ledger[before.length];
    Arrays.fill(lastJoined, Ledger.EMPTY);
    BitSet work = new BitSet();
    before[0] = Ledger.EMPTY;
    // The earliest node goes first, so that only loops make a node come up twice.
    for (int at = 0, earliest; at >= 0; at = work.nextSetBit(earliest)) {
      work.clear(at);
      earliest = at;
      Ledger out = after(at);
      for (int to : graph.nodes.get(at).next) {
        int ended = firstEndedSlot(at, to);
        Ledger arriving = ended == slots.size() ? out : out.before(ended, top);
        Ledger old = before[to];
        Ledger joined =
            old == null
                ? arriving
                : old.join(arriving, lastJoined[to], to > at ? Tally::join : widening(to));
        lastJoined[to] = arriving;
        if (joined != old) {
          before[to] = joined;
          work.set(to);
          earliest = Math.min(earliest, to);
        }
      }
    }
  }

  private BinaryOperator<Tally> widening(int head) {
    return (old, next) ->
        next.max() > old.max()
                && rises.merge(List.of(head, old.place().slot), 1, Integer::sum) > PATIENCE
            ? old.join(next).widened()
            : old.join(next);
  }

  private int firstEndedSlot(int from, int to) {
    int variable = graph.firstEnded(from, to);
    return variable == graph.variables.size() ? slots.size() : graph.variables.get(variable).slot;
  }

  private Ledger after(int at) {
    Graph.Node node = graph.nodes.get(at);
    Ledger ledger = requireNonNull(before[at]);
    Event event = node.event;
    if (event == null || event.isFree()) {
      return node.entry == Graph.Entry.ABANDONED ? ledger.forgiven() : ledger;
    }
    for (int slot = event.place().slot; slot < event.slotsEnd(); slot++) {
      Tally old = ledger.get(slot, top);
      if (event.kind() == Event.Kind.ASSIGN) {
        ledger = ledger.set(slot, top, Tally.fresh(slots.get(slot)));
      } else if (old != null) {
        ledger = ledger.set(slot, top, event.kind() == Event.Kind.ABSENT ? null : old.spend(event));
      }
    }
    return ledger;
  }

  /** Visits each event that can be reached, with the earlier tally of each place it touches. */
  void events(BiConsumer<Event, Tally> visit) {
    for (int at = 0; at < before.length; at++) {
      Event event = graph.nodes.get(at).event;
      Ledger ledger = before[at];
      if (event != null && ledger != null) {
        for (int slot = event.place().slot; slot < event.slotsEnd(); slot++) {
          Tally tally = ledger.get(slot, top);
          if (tally != null) {
            visit.accept(event, tally);
          }
        }
      }
    }
  }

  /** Visits each tally that still owes a use where its variable ends with no exception. */
  void debts(Consumer<Tally> visit) {
    for (int at = 0; at < before.length; at++) {
      for (int to : graph.nodes.get(at).next) {
        if (before[at] != null && graph.nodes.get(to).entry == Graph.Entry.NORMAL) {
          int ended = firstEndedSlot(at, to);
          if (ended < slots.size()) {
            after(at).debts(ended, top, visit);
          }
        }
      }
    }
  }
}
