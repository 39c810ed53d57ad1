package dev.graded.processor.check.contract;

import dev.graded.processor.check.body.Route;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What a method does with secrets.
 *
 * @param shown for each argument that it shows, the components; empty text stands for all of it
 * @param carried how its result holds each argument
 * @param given the secrets that it reveals and returns
 */
public record Secrecy(
    Map<Integer, Set<String>> shown, Map<Integer, Set<Route>> carried, Set<Revealed> given) {
  public static final Secrecy NONE = new Secrecy(Map.of(), Map.of(), Set.of());

  /** The contents of a box, by the name and the grade of that. */
  public record Revealed(String box, String grade, Route route) {}

  /** What either of two methods may do. */
  public Secrecy join(Secrecy other) {
    return new Secrecy(
        union(shown, other.shown),
        union(carried, other.carried),
        Summary.union(given, other.given));
  }

  private static <T> Map<Integer, Set<T>> union(
      Map<Integer, Set<T>> one, Map<Integer, Set<T>> other) {
    Map<Integer, Set<T>> both = new TreeMap<>(one);
    other.forEach((index, some) -> both.merge(index, some, Summary::union));
    return both;
  }
}
