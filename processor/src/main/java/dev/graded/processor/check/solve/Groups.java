package dev.graded.processor.check.solve;

import dev.graded.processor.check.body.Body;
import dev.graded.processor.check.body.Flag;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.graph.Block;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sorts the variables into groups that never share a value, so that a step looks at one group only,
 * and says which flags each group follows.
 */
final class Groups {
  /** The flags' steps may visit this many groups in all, and more for a longer body. */
  private static final long FLAG_VISITS = 200_000;

  private static final long FLAG_VISITS_PER_STEP = 16;

  /** Where the steps of a group or flag lie, by the numbers of their blocks. */
  private static final class Span {
    int first = Integer.MAX_VALUE;
    int last = -1;
    int steps;

    void add(Block<Step> block) {
      first = Math.min(first, block.index());
      last = Math.max(last, block.index());
      steps++;
    }
  }

  private final int[] leaders;
  private final int[] numbers;
  private final List<BitSet> flagsOfGroup = new ArrayList<>();
  private final Map<Flag, List<Integer>> groupsOfFlag = new HashMap<>();

  Groups(Body body) {
    leaders = new int[body.variables().size()];
    numbers = new int[leaders.length];
    for (int i = 0; i < leaders.length; i++) {
      leaders[i] = i;
      numbers[i] = -1;
    }
    List<Variable> origins = new ArrayList<>();
    for (Block<Step> block : body.blocks()) {
      for (Step step : block.steps()) {
        if (step instanceof Step.Assign assign) {
          if (assign.fresh()) {
            origins.add(assign.variable());
          }
          for (Step.Source source : assign.sources()) {
            unite(assign.variable(), source.place().variable());
          }
        } else if (step instanceof Step.Fill fill) {
          unite(fill.container().variable(), fill.item().variable());
        }
      }
    }
    for (Variable origin : origins) {
      if (of(origin) < 0) {
        numbers[leader(origin.index())] = flagsOfGroup.size();
        flagsOfGroup.add(new BitSet());
      }
    }
    if (count() > 0 && !body.flags().isEmpty()) {
      chooseFlags(body);
    }
  }

  int count() {
    return flagsOfGroup.size();
  }

  /** The number of a variable's group, or -1 if it never names a value. */
  int of(Variable variable) {
    return numbers[leader(variable.index())];
  }

  List<Integer> following(Flag flag) {
    return groupsOfFlag.getOrDefault(flag, List.of());
  }

  BitSet flagsOf(int group) {
    return flagsOfGroup.get(group);
  }

  private int leader(int index) {
    int at = index;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }

  private void unite(Variable one, Variable other) {
    leaders[leader(one.index())] = leader(other.index());
  }

  private void chooseFlags(Body body) {
    List<Span> groups = spans(count());
    List<Span> flags = spans(body.flags().size());
    List<Span> tests = spans(body.flags().size());
    BitSet constant = new BitSet();
    long allowance = FLAG_VISITS;
    for (Block<Step> block : body.blocks()) {
      for (Step step : block.steps()) {
        allowance += FLAG_VISITS_PER_STEP;
        int group = -1;
        if (step instanceof Step.Assign assign) {
          group = of(assign.variable());
        } else if (step instanceof Step.Use use) {
          group = of(use.place().variable());
        } else if (step instanceof Step.SetFlag set) {
          flags.get(set.flag().index()).add(block);
          if (set.value() != null) {
            constant.set(set.flag().index());
          }
        } else if (step instanceof Step.TestFlag test) {
          flags.get(test.flag().index()).add(block);
          tests.get(test.flag().index()).add(block);
        }
        if (group >= 0) {
          groups.get(group).add(block);
        }
      }
    }
    for (Flag flag : body.flags()) {
      Span all = flags.get(flag.index());
      Span tested = tests.get(flag.index());
      // A test is two steps, and tells nothing unless the flag was set or tested before.
      if (tested.steps > (constant.get(flag.index()) ? 0 : 2) && allowance > 0) {
        List<Integer> followers = new ArrayList<>();
        for (int group = 0; group < count(); group++) {
          if (all.first <= groups.get(group).last && groups.get(group).first <= tested.last) {
            followers.add(group);
          }
        }
        long visits = (long) all.steps * followers.size();
        if (visits <= allowance) {
          allowance -= visits;
          groupsOfFlag.put(flag, followers);
          followers.forEach(group -> FlagValues.include(flagsOf(group), flag));
        }
      }
    }
  }

  private static List<Span> spans(int count) {
    List<Span> spans = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      spans.add(new Span());
    }
    return spans;
  }
}
