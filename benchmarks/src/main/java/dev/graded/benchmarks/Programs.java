package dev.graded.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sources whose compilation is timed, each by the simple name of its class. */
final class Programs {
  private static final String TRACKED =
      """
        static int settle%1$d(Box<Once, String> token, Box<AtMostOnce, Integer> bonus, Ticket ticket, int n) {
          int total = token.map(String::length).get();
          try (ticket) {
            for (int i = 0; i < n; i++) {
              total += i %% 2 == 0 ? ticket.price(i) : %1$d;
            }
          }
          if (total > n) total += bonus.get();
          return total;
        }
      """;

  /** A type's name, its type parameters, and its components as they are declared. */
  record Type(String name, String parameters, List<String> components) {}

  private Programs() {}

  /** Types of the form {@code (String, A, List<A>)}. */
  static List<Type> small(int count) {
    List<String> components = List.of("String name", "A item", "java.util.List<A> items");
    return IntStream.range(0, count)
        .mapToObj(i -> new Type("Type" + i, "<A>", components))
        .toList();
  }

  /**
   * Types of which each mentions the one before it, within its run of {@code run}. The second half
   * have a type parameter.
   */
  static List<Type> linked(int count, int run) {
    List<Type> types = new ArrayList<>();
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
      types.add(new Type("Type" + i, parameter, components));
    }
    return types;
  }

  static Map<String, String> graded(List<Type> types) {
    return declare(types, "@dev.graded.Graded public record %s(%s) {}", ", ");
  }

  static Map<String, String> immutables(List<Type> types) {
    return declare(
        types, "@org.immutables.value.Value.Immutable public interface %s { %s(); }", "(); ");
  }

  /** Classes of ten small methods in which nearly every variable is tracked. */
  static Map<String, String> tracked(int classes) {
    String head = "package app; import dev.graded.*; import dev.graded.grade.*;\n";
    String body = IntStream.range(0, 10).mapToObj(TRACKED::formatted).collect(Collectors.joining());
    Map<String, String> sources = new LinkedHashMap<>();
    for (int i = 0; i < classes; i++) {
      sources.put("Desk" + i, head + "class Desk" + i + " {\n" + body + "}\n");
    }
    sources.put(
        "Ticket",
        head
            + "@Linear interface Ticket extends AutoCloseable { int price(int n); void close(); }");
    return sources;
  }

  private static Map<String, String> declare(List<Type> types, String template, String separator) {
    Map<String, String> sources = new LinkedHashMap<>();
    for (Type type : types) {
      String components = String.join(separator, type.components());
      sources.put(
          type.name(),
          "package app;\n" + template.formatted(type.name() + type.parameters(), components));
    }
    return sources;
  }
}
