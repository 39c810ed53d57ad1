package dev.graded.processor.check.rules;

import static java.util.Objects.requireNonNull;

import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Place;
import dev.graded.processor.check.body.Repetition;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.flow.Flow;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Block;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Code that runs some number of times, later: a lambda or a method of an inner class. It is put in
 * the place where it is made, and what it does to the values around it is multiplied.
 */
final class InnerCode extends Rule {
  private final Edges edges;
  private final Expectations expectations;
  private final Consumer<Op> rules;

  /** For a call that runs one of its functions: the point before them, and that after each. */
  private final Map<Temp, List<Block<Step>>> alternatives = new HashMap<>();

  InnerCode(Steps emit, Edges edges, Expectations expectations, Consumer<Op> rules) {
    super(emit);
    this.edges = edges;
    this.expectations = expectations;
    this.rules = rules;
  }

  /** Goes through the member's own code, and gives its ends. */
  List<Edges.End> outermost(Flow flow) {
    List<Edges.End> ends = new ArrayList<>();
    under(flow, () -> ends.addAll(walk(flow, Expectation.running(Budget.ONCE, null))));
    return ends;
  }

  private void under(Flow flow, Runnable code) {
    if (flow.kind() == Flow.Kind.METHOD) {
      context.inside(requireNonNull(flow.method()), code);
    } else {
      code.run();
    }
  }

  private List<Edges.End> walk(Flow flow, Expectation expected) {
    expectations.running().push(new Expectations.Running(flow, expected, builder.scope() + 1));
    Repetition outer = builder.enterFunction(expected.runs(), expected.advice());
    List<Edges.End> ends = edges.walk(flow, rules);
    builder.leaveFunction(outer);
    expectations.running().pop();
    return ends;
  }

  void closure(Op.Closure closure) {
    Temp function = closure.result();
    Expectation expected = expectations.of(function);
    int mark = builder.mark();
    if (function.consumer() instanceof Op.Call call
        && !function.equals(call.receiver())
        && expectations.areAlternatives(call)) {
      List<Block<Step>> points =
          alternatives.computeIfAbsent(
              call.result(), key -> new ArrayList<>(List.of(builder.here())));
      run(closure.code(), expected);
      points.add(builder.resume(points.get(0)));
      if (points.size() > call.arguments().size()) {
        builder.join(points.subList(1, points.size()));
      }
    } else {
      run(closure.code(), expected);
    }
    context.defineFunction(function, builder.since(mark));
    if (context.isAudit() && catalog.classes().isCloseable(function.type())) {
      // Its close is the function, so a variable that gets it and never closes it has lost that
      // work.
      context.define(
          function,
          emit.temporary("this function", function.type(), Ownership.UNCLEAR, function.at()));
    }
  }

  void innerClass(Op.InnerClass type) {
    int mark = builder.mark();
    Expectation ofInitializer =
        type.instance() == null ? Expectation.PLAIN : Expectation.running(Budget.ONCE, null);
    context.inside(
        type.type(),
        () -> {
          for (Op member : type.members()) {
            if (member instanceof Op.Code code) {
              Flow flow = code.code();
              under(
                  flow,
                  () ->
                      run(
                          flow,
                          flow.kind() == Flow.Kind.METHOD ? Expectation.PLAIN : ofInitializer));
            } else {
              rules.accept(member);
            }
          }
        });
    if (type.instance() != null) {
      context.defineFunction(type.instance(), builder.since(mark));
    }
  }

  private void run(Flow flow, Expectation expected) {
    Usage times = expected.runs();
    Block<Step> start = builder.here();
    int mark = builder.mark();
    List<Edges.End> all = walk(flow, expected);
    List<Step.Use> captured = captured(mark);
    boolean surely = false;
    for (Step.Use use : captured) {
      surely |= times.min() > 0 && use.act().pays();
    }
    List<Block<Step>> ends = new ArrayList<>();
    for (Edges.End end : all) {
      builder.resume(end.point());
      if (surely && end.onward() != null) {
        // Whoever runs the lambda may pass its exception on, or may catch it.
        edges.goTo(end.onward());
        builder.emit(new Step.Abandon(end.way()));
      }
      if (end.way() == Step.Way.THROWN && context.isAudit()) {
        builder.emit(new Step.Risk(false));
      }
      if (end.way() == Step.Way.NORMAL || !captured.isEmpty()) {
        ends.add(builder.here());
      }
    }
    if (!surely) {
      ends.add(start);
    }
    builder.join(ends);
    for (Step.Use use : captured) {
      // Nobody can tell whether such code runs, so it may well be what closes an unmarked resource.
      if (times.max() > 1 && use.act().pays() && isUnmarked(use.place())) {
        builder.emit(
            new Step.Use(Act.WAIVE, use.place(), Budget.ONCE, builder.once(), "", null, use.at()));
      }
    }
  }

  /** What the code did to variables from outside it. */
  private List<Step.Use> captured(int mark) {
    List<Step.Use> uses = new ArrayList<>();
    int depth = builder.functions().size();
    Set<Variable> aliases = new HashSet<>();
    for (Step step : builder.since(mark)) {
      if (step instanceof Step.Assign assign) {
        for (Step.Source source : assign.sources()) {
          Variable from = source.place().variable();
          if (from.functions() <= depth || aliases.contains(from)) {
            aliases.add(assign.variable());
          }
        }
      } else if (step instanceof Step.Use use
          && (use.place().variable().functions() <= depth
              || aliases.contains(use.place().variable()))) {
        uses.add(use);
      }
    }
    return uses;
  }

  private boolean isUnmarked(Place place) {
    Budget budget = place.budget();
    return budget == null ? context.isStrict() : budget.is(Budget.Trait.UNMARKED);
  }
}
