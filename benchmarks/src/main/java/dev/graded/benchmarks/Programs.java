package dev.graded.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sources whose compilation is timed, each by the simple name of its class. */
final class Programs {
  private static final String TRACKED =
      """
        static int settle%1$d(Box<Once, String> token, Box<Twice, String> tries, Ticket ticket, int n) {
          Box<Once, Integer> length = token.map(String::length);
          Pair<Box<Once, String>, Box<Once, String>> halves = tries.split(Once.class, Once.class);
          int total = halves.first().get().length();
          if (n > %1$d) {
            total += length.get();
          } else {
            total -= length.extract();
          }
          for (int i = 0; i < n; i++) {
            Box<AtMostOnce, Integer> step = Box.of(AtMostOnce.class, i);
            if (i %% 2 == 0) {
              total += step.get();
            }
          }
          try (ticket) {
            total += halves.second().get().length();
          }
          return total;
        }
      """;
  private static final String PLAIN =
      """
        static int settle%1$d(Optional<String> token, Map<String, String> tries, Scanner in, int n) {
          Optional<Integer> length = token.map(String::length);
          List<String> halves = new ArrayList<>(tries.values());
          int total = halves.get(0).length();
          if (n > %1$d) {
            total += length.get();
          } else {
            total -= length.orElse(0);
          }
          for (int i = 0; i < n; i++) {
            Optional<Integer> step = Optional.of(i);
            if (i %% 2 == 0) {
              total += step.get();
            }
          }
          try (in) {
            total += halves.get(1).length();
          }
          return total;
        }
      """;

  private Programs() {}

  /** Graded records; each mentions the one before it within its run of {@code run} types. */
  static Map<String, String> graded(int count, int run) {
    return types(
        count,
        run,
        (name, components) ->
            "@dev.graded.Graded public record "
                + name
                + "("
                + String.join(", ", components)
                + ") {}");
  }

  /** The same types, as Immutables takes them. */
  static Map<String, String> immutables(int count, int run) {
    return types(
        count,
        run,
        (name, components) ->
            "@org.immutables.value.Value.Immutable public interface "
                + name
                + " {"
                + String.join("(); ", components)
                + "(); }");
  }

  /** Classes of 1,000 lines in which nearly every variable is tracked. */
  static Map<String, String> tracked(int classes) {
    Map<String, String> sources =
        methods(classes, "import dev.graded.*; import dev.graded.grade.*;", TRACKED);
    sources.put(
        "Ticket",
        "package app; @dev.graded.Linear interface Ticket extends AutoCloseable { void close(); }");
    return sources;
  }

  /** Classes of the same build that use no type of Graded. */
  static Map<String, String> plain(int classes) {
    return methods(classes, "import java.util.*;", PLAIN);
  }

  /** The first half of the types are plain, and the second half have a type parameter. */
  private static Map<String, String> types(
      int count, int run, BiFunction<String, List<String>, String> declaration) {
    Map<String, String> sources = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      String parameter = i < count / 2 ? "" : "<A>";
      String item = parameter.isEmpty() ? "String" : "A";
      String previous = i % run == 0 || i == count / 2 ? "String" : "Type" + (i - 1) + parameter;
      List<String> components =
          List.of(
              "String name",
              "int count",
              item + " item",
              "java.util.List<" + item + "> items",
              previous + " previous");
      sources.put(
          "Type" + i, "package app;\n" + declaration.apply("Type" + i + parameter, components));
    }
    return sources;
  }

  private static Map<String, String> methods(int classes, String imports, String method) {
    String body = IntStream.range(0, 50).mapToObj(method::formatted).collect(Collectors.joining());
    Map<String, String> sources = new LinkedHashMap<>();
    for (int i = 0; i < classes; i++) {
      sources.put(
          "Desk" + i, "package app; " + imports + "\nclass Desk" + i + " {\n" + body + "}\n");
    }
    return sources;
  }
}
