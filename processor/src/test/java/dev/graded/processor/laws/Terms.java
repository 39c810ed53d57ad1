package dev.graded.processor.laws;

import dev.graded.Box;
import dev.graded.Pair;
import dev.graded.Unit;
import dev.graded.grade.Grade;
import dev.graded.processor.laws.Family.Case;
import dev.graded.processor.laws.Family.Role;
import dev.graded.processor.laws.Type.Container;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws values of the families of one package. */
final class Terms {
  /** A type with the meaning of its parameters, or else a source of leaves. */
  private record Closure(Type type, List<Closure> scope, Supplier<Term> leaves) {}

  /** A container on the deep path, and the type that it was drawn for. */
  private record Stop(Closure type, Term.Items items) {}

  /** The resources that were closed, in order. A test adds the elements that it was handed. */
  final List<Term> dropped = Collections.synchronizedList(new ArrayList<>());

  private final Map<String, Family> families = new HashMap<>();
  private final List<Stop> path = new ArrayList<>();
  private final Set<String> endless;
  private final Compiled compiled;
  private final Random random;
  private Term resource;
  private int serial;

  Terms(List<Family> families, Compiled compiled, Random random) {
    this.compiled = compiled;
    this.random = random;
    families.forEach(family -> this.families.put(family.head().qualifiedName(), family));
    endless = new HashSet<>(this.families.keySet());
    for (int round = 0; round < families.size(); round++) {
      endless.retainAll(
          families.stream()
              .filter(family -> family.componentTypes().anyMatch(type -> leadsOn(type, -1)))
              .map(family -> family.head().qualifiedName())
              .toList());
    }
  }

  boolean hasDeepValues(Family family) {
    return endless.contains(family.head().qualifiedName());
  }

  /** A small value. */
  Term shallow(Family family) {
    return random.nextInt(40) == 0 ? new Term.Absent() : data(family, scope(family), 5, 0, -1);
  }

  /** A value with a path through {@code depth} constructors, and small values to either side. */
  Term deep(Family family, int depth) {
    return data(family, scope(family), random.nextInt(3) == 0 ? 2 : 1, depth, -1);
  }

  /** A value whose deep path comes twice to a changeable container of one type, if it does. */
  Optional<Lasso> lasso(Family family) {
    path.clear();
    Term value = deep(family, 8);
    for (int inner = 0; inner < path.size(); inner++) {
      for (Stop outer : path.subList(inner + 1, path.size())) {
        if (outer.type().equals(path.get(inner).type())) {
          return Optional.of(new Lasso(value, outer.items(), path.get(inner).items()));
        }
      }
    }
    return Optional.empty();
  }

  private List<Closure> scope(Family family) {
    List<Integer> elements = family.head().positionsOf(Role.ELEMENT);
    return IntStream.range(0, family.head().roles().size())
        .map(elements::indexOf)
        .mapToObj(
            position ->
                new Closure(
                    null, null, () -> position < 0 ? text() : new Term.Element(position, text())))
        .toList();
  }

  /**
   * Whether a path can go on for ever through {@code type}, or reach the parameter {@code exit}.
   */
  private boolean leadsOn(Type type, int exit) {
    if (type instanceof Type.Parameter parameter) {
      return parameter.position() == exit;
    }
    if (type instanceof Type.Mention mention) {
      return exit < 0 && (endless.contains(mention.family()) || exitOf(mention) >= 0);
    }
    return !(type instanceof Type.Library library && library.type() != Pair.class)
        && type.parts().stream().anyMatch(part -> leadsOn(part, exit));
  }

  /**
   * An argument that the mentioned family holds and that leads on, as in Wrapper of Tree; or -1.
   */
  private int exitOf(Type.Mention mention) {
    Family family = families.get(mention.family());
    return IntStream.range(0, mention.parts().size())
        .filter(i -> leadsOn(mention.parts().get(i), -1))
        .filter(i -> family.componentTypes().anyMatch(type -> leadsOn(type, i)))
        .findFirst()
        .orElse(-1);
  }

  private Term data(Family family, List<Closure> scope, int fuel, int depth, int exit) {
    List<Case> cases =
        family.cases().stream()
            .filter(
                each ->
                    depth == 0 || each.components().stream().anyMatch(c -> leadsOn(c.type(), exit)))
            .toList();
    Case chosen = cases.get(random.nextInt(cases.size()));
    Class<?> type = compiled.load(family.binaryName(chosen));
    if (type.isEnum()) {
      return new Term.Choice((Enum<?>) type.getEnumConstants()[random.nextInt(2)]);
    }
    if (!type.isRecord()) {
      Object instance = Calls.unchecked(() -> type.getConstructor().newInstance());
      return new Term.Whole(type, List.of(new Term.Atom(instance)));
    }
    List<Family.Component> components = chosen.components();
    return new Term.Data(
        type,
        IntStream.range(0, components.size())
            .filter(i -> components.get(i).borrowed())
            .boxed()
            .collect(Collectors.toSet()),
        terms(components.stream().map(Family.Component::type).toList(), scope, fuel, depth, exit));
  }

  /** Values of {@code types}, one of which carries the deep path on. */
  private List<Term> terms(List<Type> types, List<Closure> scope, int fuel, int depth, int exit) {
    int[] ways =
        IntStream.range(0, types.size())
            .filter(i -> depth > 0 && leadsOn(types.get(i), exit))
            .toArray();
    int way = ways.length == 0 ? -1 : ways[random.nextInt(ways.length)];
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      terms.add(
          i == way
              ? term(types.get(i), scope, fuel, depth, exit)
              : term(types.get(i), scope, fuel - 1, 0, -1));
    }
    return terms;
  }

  private Term term(Type type, List<Closure> scope, int fuel, int depth, int exit) {
    if (type instanceof Type.Parameter parameter) {
      Closure meaning = scope.get(parameter.position());
      return meaning.type() == null
          ? meaning.leaves().get()
          : term(meaning.type(), meaning.scope(), fuel, depth, -1);
    } else if (type instanceof Type.Wildcard wildcard) {
      return term(wildcard.bound(), scope, fuel, depth, exit);
    } else if (type instanceof Type.Constant constant) {
      return constant(constant.type());
    } else if (type instanceof Type.Opaque opaque) {
      return opaque.sample();
    }
    if (depth == 0 && (fuel <= 0 || random.nextInt(15) == 0)) {
      boolean leaf = type instanceof Type.Library library && library.type() != Pair.class;
      return leaf ? new Term.Atom(null) : new Term.Absent();
    }
    if (type instanceof Type.Mention mention) {
      int through = depth == 0 ? -1 : exitOf(mention);
      return data(
          families.get(mention.family()),
          mention.parts().stream().map(part -> close(part, scope)).toList(),
          fuel,
          through < 0 ? Math.max(0, depth - 1) : depth,
          through);
    }
    if (type instanceof Type.Items items) {
      return items(items, scope, fuel, depth, exit);
    }
    Type.Library library = (Type.Library) type;
    if (library.type() == Box.class) {
      Grade<?> grade = Grade.of(((Type.Constant) library.parts().get(0)).type());
      return new Term.Boxed(grade, term(library.parts().get(1), scope, fuel - 1, 0, -1));
    }
    List<Term> parts = terms(library.parts(), scope, fuel, depth, exit);
    return library.isFunction()
        ? new Term.Lambda(parts)
        : new Term.Data(Pair.class, Set.of(), parts);
  }

  private static Closure close(Type type, List<Closure> scope) {
    if (type instanceof Type.Wildcard wildcard) {
      return close(wildcard.bound(), scope);
    }
    return type instanceof Type.Parameter parameter
        ? scope.get(parameter.position())
        : new Closure(type, scope, null);
  }

  private Term items(Type.Items type, List<Closure> scope, int fuel, int depth, int exit) {
    Container container =
        type.container() == Container.COLLECTION && random.nextBoolean()
            ? Container.SET
            : type.container();
    boolean lone =
        container == Container.OPTIONAL
            || container == Container.VAVR_OPTION
            || (container == Container.SET && depth > 0);
    int count = depth > 0 ? 1 + random.nextInt(lone ? 1 : 2) : random.nextInt(lone ? 2 : 4);
    List<Term> items = terms(Collections.nCopies(count, type.item()), scope, fuel, depth, exit);
    if (!container.takesNull()) {
      items.removeIf(item -> item.parts().isEmpty() && JavaValues.of(item) == null);
    } else if (container == Container.SET && count > 1) {
      Set<Object> distinct = new HashSet<>();
      items.removeIf(item -> !distinct.add(JavaValues.of(item)));
    }
    Term.Items term = new Term.Items(container, erasure(type), items);
    if (depth > 0 && Lasso.KNOTS.contains(container)) {
      path.add(new Stop(close(type, scope), term));
    }
    return term;
  }

  private Class<?> erasure(Type type) {
    if (type instanceof Type.Items items) {
      return items.container() == Container.ARRAY
          ? erasure(items.item()).arrayType()
          : items.container().type;
    }
    if (type instanceof Type.Mention mention) {
      return compiled.load(families.get(mention.family()).head().binaryName());
    }
    return type instanceof Type.Library library ? library.type() : ((Type.Constant) type).type();
  }

  private Term constant(Class<?> type) {
    if (type == Closeable.class) {
      // Now and then the same resource occurs again.
      if (resource == null || random.nextInt(4) > 0) {
        resource = new Term.Atom(new Resource());
      }
      return resource;
    }
    Map<Class<?>, Object> samples =
        Map.of(
            int.class,
            ++serial,
            double.class,
            serial / 2.0,
            boolean.class,
            serial % 2 == 0,
            int[].class,
            new int[] {serial},
            Thread.State.class,
            Thread.State.NEW,
            Unit.class,
            Unit.UNIT,
            Object.class,
            List.of(serial));
    return samples.containsKey(type) ? new Term.Atom(samples.get(type)) : text();
  }

  private Term text() {
    return new Term.Atom(random.nextInt(12) == 0 ? null : "v" + ++serial);
  }

  private final class Resource implements Closeable {
    @Override
    public void close() {
      dropped.add(new Term.Atom(this));
    }
  }
}
