package dev.graded.processor.laws;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A batch of random, mutually recursive declarations. */
final class Grammar {
  sealed interface Type {}

  record Param(int position) implements Type {}

  record Text() implements Type {}

  record Wrap(String container, Type item) implements Type {}

  record Both(Type first, Type second) implements Type {}

  record Ref(int family, List<Type> arguments) implements Type {}

  /** A constructor that is {@code swapped} declares its type parameters in reverse. */
  record Case(String name, boolean swapped, List<Type> components) {}

  private static final List<String> PARAMETERS = List.of("R", "X", "Unit");
  private static final List<String> COMPONENTS = List.of("value", "parts", "java", "it$");
  private static final List<String> CASES = List.of("Box", "Form", "größe", "Layout");
  private static final List<String> CONTAINERS =
      List.of("List<", "List<? extends ", "Collection<", "Optional<", "Map<String, ");

  final List<Integer> arities = new ArrayList<>();
  final List<List<Case>> families = new ArrayList<>();
  private final Random random;

  Grammar(Random random, int count) {
    this.random = random;
    for (int i = 0; i < count; i++) {
      arities.add(1 + random.nextInt(3));
    }
    for (int arity : arities) {
      families.add(
          CASES.stream()
              .limit(1 + random.nextInt(4))
              .map(name -> new Case(name, random.nextBoolean(), types(random.nextInt(5), arity, 2)))
              .toList());
    }
  }

  private List<Type> types(int count, int arity, int fuel) {
    return IntStream.range(0, count).mapToObj(i -> type(arity, fuel)).toList();
  }

  private Type type(int arity, int fuel) {
    return switch (random.nextInt(fuel == 0 ? 4 : 9)) {
      case 0, 1, 2 -> new Param(random.nextInt(arity));
      case 3 -> new Text();
      case 4, 5 ->
          new Wrap(CONTAINERS.get(random.nextInt(CONTAINERS.size())), type(arity, fuel - 1));
      case 6 -> new Both(type(arity, fuel - 1), type(arity, fuel - 1));
      default -> {
        int family = random.nextInt(arities.size());
        yield new Ref(family, types(arities.get(family), arity, fuel - 1));
      }
    };
  }

  String source(int family) {
    List<String> parameters = PARAMETERS.subList(0, arities.get(family));
    String self = "T" + family + "<" + String.join(", ", parameters) + ">";
    StringBuilder source =
        new StringBuilder(
            "package p; import java.util.*; import dev.graded.*; @Graded public sealed interface "
                + self
                + " {\n");
    for (Case each : families.get(family)) {
      List<String> declared = new ArrayList<>(parameters);
      if (each.swapped()) {
        Collections.reverse(declared);
      }
      String components =
          IntStream.range(0, each.components().size())
              .mapToObj(i -> written(each.components().get(i)) + " " + COMPONENTS.get(i))
              .collect(Collectors.joining(", "));
      source.append(
          "record %s<%s>(%s) implements %s {}\n"
              .formatted(each.name(), String.join(", ", declared), components, self));
    }
    return source + "}";
  }

  private static String written(Type type) {
    if (type instanceof Param param) {
      return PARAMETERS.get(param.position());
    }
    if (type instanceof Wrap wrap) {
      return wrap.container() + written(wrap.item()) + ">";
    }
    if (type instanceof Both both) {
      return "Pair<" + written(both.first()) + ", " + written(both.second()) + ">";
    }
    if (type instanceof Ref ref) {
      return "T"
          + ref.family()
          + ref.arguments().stream()
              .map(Grammar::written)
              .collect(Collectors.joining(", ", "<", ">"));
    }
    return "String";
  }
}
