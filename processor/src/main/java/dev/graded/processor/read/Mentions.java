package dev.graded.processor.read;

import java.util.LinkedHashMap;
import java.util.Map;
import javax.lang.model.element.TypeElement;

/** Gathers the types that one declaration mentions. */
final class Mentions {
  /** By their names in the subject. */
  final Map<String, Reached> found = new LinkedHashMap<>();

  private final Reached from;

  Mentions(Reached from) {
    this.from = from;
  }

  /** Notes a mention of {@code type}, and gives the name of its declaration. */
  String add(TypeElement type) {
    Reached reached = from.then(type);
    String name = reached.name();
    found.putIfAbsent(name, reached);
    return name;
  }

  /** Whether the class of that name is listed in this declaration. */
  boolean isListed(String name) {
    return from.through().containsKey(name);
  }
}
