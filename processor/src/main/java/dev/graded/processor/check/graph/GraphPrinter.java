package dev.graded.processor.check.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Prints blocks, without those that do nothing or that no path reaches. */
public abstract class GraphPrinter<T> {
  private final Map<Block<T>, Integer> labels = new HashMap<>();

  protected GraphPrinter() {}

  /** A step as text, in one or more lines. */
  protected abstract String text(T step);

  /** The blocks that a step may go to, beside the next step. */
  protected List<Block<T>> exits(T step) {
    return List.of();
  }

  protected static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The labels of the blocks in which control goes on, once it is at the start of these. */
  protected final String labels(List<Block<T>> starts) {
    return String.join(
        ", ", shown(starts).stream().map(labels::get).sorted().map(n -> "b" + n).toList());
  }

  public final String print(List<Block<T>> blocks) {
    Map<Block<T>, Integer> entries = new HashMap<>(Map.of(blocks.get(0), 2));
    for (var work = new ArrayDeque<>(entries.keySet()); !work.isEmpty(); ) {
      Block<T> block = work.pop();
      List<Block<T>> targets = shown(block.next());
      // A block that is the only way on, and has no other way in, needs no label.
      int weight = targets.size() == 1 ? 1 : 2;
      targets.forEach(target -> enter(target, weight, entries, work));
      block
          .steps()
          .forEach(step -> shown(exits(step)).forEach(target -> enter(target, 2, entries, work)));
    }
    List<Block<T>> heads =
        blocks.stream().filter(block -> entries.getOrDefault(block, 0) > 1).toList();
    heads.forEach(head -> labels.put(head, labels.size()));
    StringBuilder text = new StringBuilder();
    for (Block<T> head : heads) {
      text.append('b').append(labels.get(head)).append(":\n");
      List<Block<T>> next = List.of(head);
      do {
        next.get(0).steps().forEach(step -> text.append(text(step).indent(2)));
        next = shown(next.get(0).next());
      } while (next.size() == 1 && !labels.containsKey(next.get(0)));
      text.append(next.isEmpty() ? "" : "  goto " + labels(next) + "\n");
    }
    return text.toString();
  }

  private void enter(
      Block<T> target, int weight, Map<Block<T>, Integer> entries, Deque<Block<T>> work) {
    if (entries.merge(target, weight, Integer::sum) == weight) {
      work.add(target);
    }
  }

  private List<Block<T>> shown(List<Block<T>> starts) {
    List<Block<T>> found = new ArrayList<>();
    Set<Block<T>> seen = new HashSet<>();
    for (var work = new ArrayDeque<>(starts); !work.isEmpty(); ) {
      Block<T> next = work.pop();
      if (seen.add(next)) {
        if (!next.steps().isEmpty()) {
          found.add(next);
        } else {
          work.addAll(next.next());
        }
      }
    }
    return found;
  }
}
