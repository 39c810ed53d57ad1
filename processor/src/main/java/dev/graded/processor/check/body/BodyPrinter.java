package dev.graded.processor.check.body;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Prints a body, without the blocks that do nothing or that no path reaches. */
final class BodyPrinter {
  private final Body body;
  private final Map<Block, Integer> labels = new LinkedHashMap<>();
  private final Map<Variable, Integer> temporaries = new HashMap<>();

  BodyPrinter(Body body) {
    this.body = body;
  }

  String print() {
    Set<Block> reached = new HashSet<>();
    for (var work = new ArrayDeque<>(List.of(body.blocks().get(0))); !work.isEmpty(); ) {
      Block block = work.pop();
      if (reached.add(block)) {
        work.addAll(successors(block));
      }
    }
    for (Block block : body.blocks()) {
      if (reached.contains(block)) {
        labels.put(block, labels.size());
      }
    }
    StringBuilder text = new StringBuilder();
    labels.forEach(
        (block, label) -> {
          text.append('b').append(label).append(":\n");
          block.steps().forEach(step -> text.append("  ").append(step(step)).append('\n'));
          List<String> next =
              successors(block).stream().map(labels::get).sorted().map(n -> "b" + n).toList();
          if (!next.isEmpty()) {
            text.append("  goto ").append(String.join(", ", next)).append('\n');
          }
        });
    return text.toString();
  }

  private static List<Block> successors(Block block) {
    List<Block> found = new ArrayList<>();
    Set<Block> seen = new HashSet<>();
    for (var work = new ArrayDeque<>(block.next()); !work.isEmpty(); ) {
      Block next = work.pop();
      if (seen.add(next)) {
        if (next.steps().isEmpty()) {
          work.addAll(next.next());
        } else {
          found.add(next);
        }
      }
    }
    return found;
  }

  private String step(Step step) {
    if (step instanceof Step.Assign assign) {
      StringJoiner values = new StringJoiner(", ").setEmptyValue("nothing");
      if (assign.fresh()) {
        values.add("new " + word(assign.variable().declaration().ownership()));
      }
      for (Step.Source source : assign.sources()) {
        values.add(
            (source.link() == Link.SAME ? "" : word(source.link()) + " ") + place(source.place()));
      }
      return name(assign.variable()) + " = " + values;
    } else if (step instanceof Step.Use use) {
      return word(use.act()) + " " + place(use.place());
    } else if (step instanceof Step.Fill fill) {
      return "fill " + place(fill.container()) + " with " + place(fill.item());
    } else if (step instanceof Step.Assume assume) {
      return "assume " + place(assume.place()) + " is " + word(assume.state());
    } else if (step instanceof Step.Narrow narrow) {
      return "assume "
          + place(narrow.place())
          + " is one of "
          + narrow.possible().stream().map(Flag::name).toList();
    } else if (step instanceof Step.SetFlag set) {
      return "set " + set.flag().name() + " to " + (set.value() == null ? "unknown" : set.value());
    } else if (step instanceof Step.TestFlag test) {
      return "assume " + test.flag().name() + " is " + test.value();
    } else if (step instanceof Step.Leave leave) {
      return "leave scope "
          + leave.scope()
          + (leave.way() == Step.Way.NORMAL ? "" : ", " + word(leave.way()));
    } else if (step instanceof Step.Exit exit) {
      return (exit.exception().isEmpty() ? "jump" : exit.exception())
          + " on line "
          + exit.at().line();
    }
    return "abandon, " + word(((Step.Abandon) step).way());
  }

  private String place(Place place) {
    return name(place.variable()) + (place.part() == null ? "" : place.part().path());
  }

  private String name(Variable variable) {
    return variable.kind() == Variable.Kind.TEMPORARY
        ? "$" + temporaries.computeIfAbsent(variable, key -> temporaries.size() + 1)
        : variable.name();
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
