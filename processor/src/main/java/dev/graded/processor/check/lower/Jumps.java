package dev.graded.processor.check.lower;

import com.sun.source.tree.Tree;
import dev.graded.processor.check.body.Block;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Routes break, continue, return and yield, and the exceptions, through the finally blocks. */
final class Jumps {
  /** Each finally block within another multiplies the copies, so deeper ones are built once. */
  private static final int DEEPEST_COPIED_FINALLY = 3;

  /** Where jumps end. Their sources wait here until the code that follows is built. */
  final class Target {
    private final List<Block> sources = new ArrayList<>();
    private final int finalliesAround = finallies.size();
    private final int scope = builder.scope();
    private final int variables = builder.variables();

    /** Adds a way here that passes no finally block. */
    void add(Block source) {
      sources.add(source);
    }
  }

  /** The places that jumps inside one method or lambda can go. */
  static final class Frame {
    final Target exit;

    /** Lowers the expression of a return statement. */
    final Consumer<Tree> result;

    final Deque<Target> breaks = new ArrayDeque<>();
    final Deque<Target> continues = new ArrayDeque<>();
    final Deque<Consumer<Tree>> yields = new ArrayDeque<>();
    final Map<String, Target> labelledBreaks = new HashMap<>();
    final Map<String, Target> labelledContinues = new HashMap<>();

    private Frame(Target exit, Consumer<Tree> result) {
      this.exit = exit;
      this.result = result;
    }
  }

  private final Context context;
  private final BodyBuilder builder;
  private final Exceptions exceptions;
  private final List<Map<Target, List<Block>>> finallies = new ArrayList<>();
  private final Deque<Frame> frames = new ArrayDeque<>();
  private int insideFinallies;

  Jumps(Context context, BodyBuilder builder, Exceptions exceptions) {
    this.context = context;
    this.builder = builder;
    this.exceptions = exceptions;
  }

  Frame frame() {
    return frames.element();
  }

  Target target() {
    return new Target();
  }

  /** A jump that the user wrote, which a message may name as the way out. */
  void jump(Target target, Tree statement) {
    if (context.isStrict()) {
      builder.start();
      builder.emit(new Step.Exit(context.source().site(statement), ""));
    }
    jump(target);
  }

  void jump(Target target) {
    branch(target);
    builder.unreachable();
  }

  private void branch(Target target) {
    (target.finalliesAround == finallies.size()
            ? target.sources
            : finallies.get(finallies.size() - 1).computeIfAbsent(target, key -> new ArrayList<>()))
        .add(builder.here());
  }

  /** Goes on from here and from every jump to the target. */
  void land(Target target) {
    if (!target.sources.isEmpty()) {
      target.sources.add(builder.here());
      builder.join(target.sources);
      builder.leave(target.scope, target.variables, Step.Way.NORMAL);
    }
  }

  /** Builds a method or lambda in a scope of its own. */
  void function(Consumer<Tree> result, Runnable code) {
    frames.push(new Frame(target(), result));
    builder.scoped(code);
    land(frames.pop().exit);
  }

  /** Builds {@code last} once for each way out of {@code body}, which keeps those paths apart. */
  void withFinally(Runnable body, Runnable last) {
    int scope = builder.scope();
    int variables = builder.variables();
    Map<Target, List<Block>> jumps = new LinkedHashMap<>();
    finallies.add(jumps);
    Exceptions.Thrown thrown = exceptions.catching(body);
    finallies.remove(finallies.size() - 1);
    List<Block> entries = new ArrayList<>(List.of(builder.here()));
    boolean copied = ++insideFinallies <= DEEPEST_COPIED_FINALLY;
    for (Step.Way way : thrown.ways()) {
      thrown.arrive(way);
      if (copied) {
        last.run();
        thrown.raiseAgain(way, way);
      } else {
        builder.emit(new Step.Abandon(Step.Way.THROWN));
        entries.add(builder.here());
      }
    }
    jumps.forEach(
        (target, sources) -> {
          builder.join(sources);
          builder.leave(scope, variables, Step.Way.NORMAL);
          if (copied) {
            last.run();
            branch(target);
          } else {
            entries.add(builder.here());
          }
        });
    builder.join(entries);
    last.run();
    if (!copied) {
      thrown.ways().forEach(way -> thrown.raiseAgain(way, Step.Way.THROWN));
      jumps.keySet().forEach(this::branch);
    }
    insideFinallies--;
  }
}
