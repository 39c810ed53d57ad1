package dev.graded.processor.check.lower;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import dev.graded.processor.check.body.Block;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.contract.Catalog;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Notes where code may throw, for the statement or function around it that will see that. */
final class Exceptions {
  /**
   * The points of some code that may throw, by the way that they leave and the class they throw.
   */
  final class Thrown {
    private final Map<Step.Way, Map<Element, List<Block>>> points = new EnumMap<>(Step.Way.class);
    private final int scope = builder.scope();
    private final int variables = builder.variables();
    private final boolean seesAll;

    private Thrown(boolean seesAll) {
      this.seesAll = seesAll;
    }

    Set<Step.Way> ways() {
      return points.keySet();
    }

    Set<Element> classes(Step.Way way) {
      return requireNonNull(points.get(way)).keySet();
    }

    /** Goes on, outside the code, from all the points that leave this way. */
    void arrive(Step.Way way) {
      arrive(way, classes(way));
    }

    void arrive(Step.Way way, Collection<Element> classes) {
      List<Block> sources = new ArrayList<>();
      for (Element thrown : classes) {
        sources.addAll(requireNonNull(requireNonNull(points.get(way)).get(thrown)));
      }
      builder.join(sources);
      builder.leave(scope, variables, way);
    }

    /** The current point throws what left the code one way, and it leaves {@code as} says. */
    void raiseAgain(Step.Way way, Step.Way as) {
      raise(as, classes(way));
    }
  }

  private final Context context;
  private final BodyBuilder builder;
  private final Catalog catalog;
  private @Nullable Thrown handler;

  Exceptions(Context context, BodyBuilder builder) {
    this.context = context;
    this.builder = builder;
    this.catalog = context.catalog();
  }

  /** Builds {@code code} and gives what it may throw, and where. */
  Thrown catching(Runnable code) {
    return watch(new Thrown(true), code);
  }

  /**
   * As {@link #catching}, for a whole member, where an exception that excuses all does not matter.
   */
  Thrown catchingDeclared(Runnable code) {
    return watch(new Thrown(false), code);
  }

  private Thrown watch(Thrown inner, Runnable code) {
    Thrown outer = handler;
    handler = inner;
    code.run();
    handler = outer;
    return inner;
  }

  private boolean isSeen(Step.Way way) {
    return handler != null && (handler.seesAll || way == Step.Way.DECLARED);
  }

  /** The current point may throw an unchecked exception that nothing declares. */
  void mayThrow() {
    if (isSeen(Step.Way.THROWN)) {
      raise(
          Step.Way.THROWN,
          List.of(
              catalog.javaLang("java.lang.RuntimeException"), catalog.javaLang("java.lang.Error")));
    }
  }

  /** A call may throw, and has then failed to end the resources that it was to end. */
  void callMayThrow(List<? extends TypeMirror> declared, Runnable onFailure, Tree at) {
    if (isSeen(Step.Way.THROWN) || (context.isStrict() && !declared.isEmpty())) {
      builder.aside(
          () -> {
            onFailure.run();
            mayThrow();
            mayThrow(declared, at);
          });
    }
  }

  /** The current point may throw any of these, as the code says. */
  void mayThrow(List<? extends TypeMirror> declared, Tree at) {
    Step.Way way = context.isStrict() ? Step.Way.DECLARED : Step.Way.THROWN;
    if (declared.isEmpty() || !isSeen(way)) {
      return;
    }
    List<Element> classes = new ArrayList<>();
    for (TypeMirror type : declared) {
      Set<TypeElement> line = catalog.ancestry().of(type);
      if (!line.isEmpty()) {
        classes.add(line.iterator().next());
      }
    }
    if (way == Step.Way.THROWN) {
      raise(way, classes);
      return;
    }
    for (Element thrown : classes) {
      builder.aside(
          () -> {
            builder.emit(new Step.Exit(context.source().site(at), nameOf(thrown)));
            raise(way, List.of(thrown));
          });
    }
  }

  private static String nameOf(Element thrown) {
    return thrown.getSimpleName().isEmpty() ? "an exception" : thrown.getSimpleName().toString();
  }

  void raise(Step.Way way, Collection<? extends Element> classes) {
    if (handler != null && isSeen(way)) {
      Map<Element, List<Block>> points =
          handler.points.computeIfAbsent(way, key -> new LinkedHashMap<>());
      for (Element thrown : classes) {
        points.computeIfAbsent(thrown, key -> new ArrayList<>()).add(builder.here());
      }
    }
  }
}
