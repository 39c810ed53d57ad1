package dev.graded.processor.check.body;

import dev.graded.processor.check.graph.GraphPrinter;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;

/** Puts the steps of a body into words. */
final class BodyPrinter extends GraphPrinter<Step> {
  private final Map<Variable, Integer> temporaries = new HashMap<>();

  @Override
  protected String text(Step step) {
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
    } else if (step instanceof Step.Risk risk) {
      return risk.taken() ? "at risk" : "out of risk";
    } else if (step instanceof Step.Observe observe) {
      return "observe " + place(observe.place()) + " at " + word(observe.moment());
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
}
