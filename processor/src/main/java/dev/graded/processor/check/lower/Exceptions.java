package dev.graded.processor.check.lower;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.flow.FlowBuilder;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Unwind;
import dev.graded.processor.check.graph.Block;
import dev.graded.processor.check.types.Hierarchy;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Gives each point that may throw the block where the statement or function around it sees that.
 */
final class Exceptions {
  /** The exceptions that arrive in one block. */
  record Raised(Op.Way way, Set<TypeElement> classes, Block<Op> block) {}

  /** What some code may throw. */
  final class Handler {
    private final List<Raised> raised = new ArrayList<>(2);

    private final int scope = flow.scope();
    private final boolean outermost = handler == null;
    private @Nullable Unwind plain;

    List<Raised> raised() {
      return raised;
    }

    private Block<Op> block(Op.Way way, Set<TypeElement> classes) {
      for (int i = 0; i < raised.size(); i++) {
        if (raised.get(i).way == way && raised.get(i).classes.equals(classes)) {
          return raised.get(i).block;
        }
      }
      raised.add(new Raised(way, classes, flow.reserve()));
      return raised.get(raised.size() - 1).block;
    }

    /** Goes on, outside the code, from where these exceptions arrive. */
    void arrive(Raised some) {
      flow.enter(some.block);
      flow.leave(scope, some.way);
    }

    /** The same for all that leave one way. Gives their classes, which are none if nothing does. */
    Set<TypeElement> arrive(Op.Way way) {
      Set<TypeElement> classes = Set.of();
      Block<Op> earlier = null;
      for (int i = 0; i < raised.size(); i++) {
        Raised some = raised.get(i);
        if (some.way == way) {
          flow.enter(some.block);
          if (earlier == null) {
            classes = some.classes;
          } else {
            flow.join(List.of(earlier, flow.here()));
            classes = new LinkedHashSet<>(classes);
            classes.addAll(some.classes);
          }
          earlier = flow.here();
        }
      }
      if (earlier != null) {
        flow.leave(scope, way);
      }
      return classes;
    }
  }

  static final List<Op.Way> WAYS = List.of(Op.Way.DECLARED, Op.Way.UNDECLARED);

  private final FlowBuilder flow;
  private final Hierarchy hierarchy;
  private @Nullable Handler handler;

  Exceptions(FlowBuilder flow, Hierarchy hierarchy) {
    this.flow = flow;
    this.hierarchy = hierarchy;
  }

  /** Lowers {@code code}, and gives what it may throw. */
  Handler catching(Runnable code) {
    Handler outer = handler;
    Handler inner = new Handler();
    handler = inner;
    code.run();
    handler = outer;
    return inner;
  }

  /** The JVM may throw at the current point. That matters only to code which goes on afterwards. */
  void trap() {
    if (!requireNonNull(handler).outermost) {
      flow.emit(new Op.Trap(ofCall(List.of())));
    }
  }

  /** For a call that declares these types. */
  Unwind ofCall(List<? extends TypeMirror> declared) {
    Handler around = requireNonNull(handler);
    if (around.plain == null) {
      around.plain =
          new Unwind(
              around.block(Op.Way.UNDECLARED, hierarchy.unchecked()), List.of(), around.outermost);
    }
    return declared.isEmpty() ? around.plain : unwind(around.plain.undeclared(), declared);
  }

  /** For a throw statement. */
  Unwind ofThrow(TypeMirror type) {
    return unwind(null, JavaTypes.alternatives(type));
  }

  private Unwind unwind(@Nullable Block<Op> undeclared, List<? extends TypeMirror> declared) {
    Handler around = requireNonNull(handler);
    List<Unwind.Declared> all = new ArrayList<>();
    for (TypeMirror type : declared) {
      Set<TypeElement> line = hierarchy.of(type);
      if (!line.isEmpty()) {
        TypeElement thrown = line.iterator().next();
        all.add(new Unwind.Declared(thrown, around.block(Op.Way.DECLARED, Set.of(thrown))));
      }
    }
    return new Unwind(undeclared, all, around.outermost);
  }

  /** Where exceptions go that are not handled at the current point; null outside the member. */
  @Nullable Block<Op> onward(Op.Way way, Set<TypeElement> classes) {
    return handler == null ? null : handler.block(way, classes);
  }

  /** The exceptions go on from the current point. */
  void raise(Op.Way way, Set<TypeElement> classes) {
    flow.link(flow.here(), requireNonNull(onward(way, classes)));
  }
}
