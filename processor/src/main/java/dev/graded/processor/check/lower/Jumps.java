package dev.graded.processor.check.lower;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.flow.FlowBuilder;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Block;
import dev.graded.processor.check.graph.Site;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Routes break, continue, return and yield, and the exceptions, through the finally blocks. */
final class Jumps {
  /** Each finally block within another multiplies the copies, so deeper ones are built once. */
  private static final int DEEPEST_COPIED_FINALLY = 3;

  /** Where jumps end. Their sources wait here until the code that follows is built. */
  final class Target {
    private final List<Block<Op>> sources = new ArrayList<>(0);
    private final int finalliesAround;
    private final int scope;
    private final int number;

    /** The result that the jumps bring along. */
    private final @Nullable Temp carried;

    private @Nullable Target carrier;

    private Target(int finalliesAround, int scope, int number, @Nullable Temp carried) {
      this.finalliesAround = finalliesAround;
      this.scope = scope;
      this.number = number;
      this.carried = carried;
    }

    /** Adds a way here that passes no finally block. */
    void add(Block<Op> source) {
      sources.add(source);
    }

    boolean isBehindFinally() {
      return finalliesAround < finallies.size();
    }
  }

  /** The end of a switch expression, and what takes its results. */
  record Results(Target end, int scope, TypeMirror type, Consumer<Temp> use) {}

  /** The places that jumps inside one method or lambda can go. */
  static final class Frame {
    final Target exit;

    /** The scope of its parameters. */
    final int scope;

    final Deque<Target> breaks = new ArrayDeque<>();
    final Deque<Target> continues = new ArrayDeque<>();
    final Deque<Results> yields = new ArrayDeque<>(1);
    final Map<String, Target> labelledBreaks = new HashMap<>();
    final Map<String, Target> labelledContinues = new HashMap<>();

    private Frame(Target exit) {
      this.exit = exit;
      this.scope = exit.scope + 1;
    }
  }

  /** A finally block around the current point, and the jumps that have to pass it. */
  private record Finally(Site at, Map<Target, List<Block<Op>>> jumps) {}

  /** A result that waits for the finally block being built, and the first target inside that. */
  private record Waiting(Temp result, int firstTarget) {}

  private final FlowBuilder flow;
  private final Exceptions exceptions;
  private final List<Finally> finallies = new ArrayList<>();
  private final Deque<Frame> frames = new ArrayDeque<>();
  private final List<Waiting> waiting = new ArrayList<>();
  private int insideFinallies;
  private int targets;

  Jumps(FlowBuilder flow, Exceptions exceptions) {
    this.flow = flow;
    this.exceptions = exceptions;
  }

  Frame frame() {
    return frames.element();
  }

  Target target() {
    return new Target(finallies.size(), flow.scope(), targets++, null);
  }

  /** A jump that the user wrote. */
  void jump(Target target, Site statement) {
    flow.emit(new Op.Jump(statement, target.scope));
    jump(target);
  }

  void jump(Target target) {
    for (Waiting each : waiting) {
      if (target.number < each.firstTarget) {
        flow.overrule(each.result);
      }
    }
    branch(target);
    flow.unreachable();
  }

  /**
   * Where a result waits while the finally blocks before a target run. All jumps there share it, so
   * that each block is copied once for them.
   */
  Temp pending(Target target, TypeMirror type, int scope) {
    if (target.carrier == null) {
      Temp result =
          flow.temp(Temp.Kind.COMPUTED, type, finallies.get(target.finalliesAround).at, scope);
      target.carrier = new Target(target.finalliesAround, scope, target.number, result);
    }
    return requireNonNull(target.carrier.carried);
  }

  /** Jumps with the {@linkplain #pending pending} result. */
  void carry(Target target) {
    jump(requireNonNull(target.carrier));
  }

  void returnWith(Site statement) {
    flow.emit(new Op.Jump(statement, frame().exit.scope));
    carry(frame().exit);
  }

  /** Hands on the result that has come through the finally blocks, and goes on to the target. */
  void deliver(Target target, Consumer<Temp> use) {
    if (target.carrier != null) {
      Block<Op> stay = flow.here();
      flow.unreachable();
      land(target.carrier);
      use.accept(requireNonNull(target.carrier.carried));
      target.add(flow.resume(stay));
    }
  }

  private void branch(Target target) {
    (target.isBehindFinally()
            ? finallies
                .get(finallies.size() - 1)
                .jumps
                .computeIfAbsent(target, key -> new ArrayList<>())
            : target.sources)
        .add(flow.here());
  }

  /** Goes on from here and from every jump to the target. */
  void land(Target target) {
    if (!target.sources.isEmpty()) {
      target.sources.add(flow.here());
      flow.join(target.sources);
      flow.leave(target.scope, Op.Way.JUMP);
    }
  }

  /** Builds a method or lambda in a scope of its own. */
  void function(Runnable code) {
    frames.push(new Frame(target()));
    flow.open();
    code.run();
    deliver(frame().exit, result -> flow.pass(result, new Op.Return(result)));
    flow.close();
    land(frames.pop().exit);
  }

  /** Builds {@code last} once for each way out of {@code body}, which keeps those paths apart. */
  void withFinally(Runnable body, Runnable last, Site at) {
    int scope = flow.scope();
    Finally block = new Finally(at, new LinkedHashMap<>());
    finallies.add(block);
    Exceptions.Handler handler = exceptions.catching(body);
    finallies.remove(finallies.size() - 1);
    List<Block<Op>> entries = new ArrayList<>();
    entries.add(flow.here());
    Set<TypeElement> rejoined = new LinkedHashSet<>();
    boolean copied = ++insideFinallies <= DEEPEST_COPIED_FINALLY;
    for (Op.Way way : Exceptions.WAYS) {
      Set<TypeElement> classes = handler.arrive(way);
      if (!classes.isEmpty() && copied) {
        last.run();
        exceptions.raise(way, classes);
      } else if (!classes.isEmpty()) {
        flow.emit(new Op.Rejoin());
        entries.add(flow.here());
        rejoined.addAll(classes);
      }
    }
    for (Map.Entry<Target, List<Block<Op>>> jump : block.jumps.entrySet()) {
      flow.join(jump.getValue());
      flow.leave(scope, Op.Way.JUMP);
      if (copied) {
        runBefore(List.of(jump.getKey()), last);
      } else {
        entries.add(flow.here());
      }
    }
    flow.join(entries);
    runBefore(copied ? List.of() : block.jumps.keySet(), last);
    if (!rejoined.isEmpty()) {
      exceptions.raise(Op.Way.UNDECLARED, rejoined);
    }
    insideFinallies--;
  }

  /** Builds a finally block, after which control may go on to any of the targets. */
  private void runBefore(Collection<Target> next, Runnable last) {
    int outer = waiting.size();
    for (Target target : next) {
      if (target.carried != null) {
        waiting.add(new Waiting(target.carried, targets));
      }
    }
    last.run();
    waiting.subList(outer, waiting.size()).clear();
    for (Target target : next) {
      branch(target);
    }
  }
}
