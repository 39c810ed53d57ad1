package dev.graded.processor.emit;

import static dev.graded.processor.emit.Code.block;
import static dev.graded.processor.emit.Code.returning;
import static dev.graded.processor.emit.Code.statement;

import java.util.ArrayList;
import java.util.List;

/** A method of a layout that switches on a number, split where it would grow too large. */
final class Switch {
  /** Keeps each method under the size at which HotSpot stops compiling it. */
  private static final int MAX_WEIGHT = 200;

  private record Case(int number, String comment, int size, String body) {}

  private final String result;
  private final String name;
  private final List<Parameter> parameters;
  private final List<String> failures;
  private final List<Case> cases = new ArrayList<>();

  /** The first of the {@code parameters} is the number. */
  Switch(String result, String name, List<Parameter> parameters, String... failures) {
    this.result = result;
    this.name = name;
    this.parameters = parameters;
    this.failures = List.of(failures);
  }

  /** Adds a case whose {@code body} returns; {@code size} counts the things that it handles. */
  void add(int number, String comment, int size, String body) {
    cases.add(new Case(number, comment, size, body));
  }

  /** With no case there is nothing to override, and with one there is nothing to choose. */
  List<String> methods() {
    if (cases.size() < 2) {
      return cases.isEmpty() ? List.of() : List.of(heading(0).with(cases.get(0).body()));
    }
    String number = parameters.get(0).name();
    String arguments = number + Parameter.passOn(parameters.subList(1, parameters.size()));
    List<String> chunks = chunks();
    List<String> methods = new ArrayList<>();
    for (int i = 0; i < chunks.size(); i++) {
      String otherwise =
          i + 1 < chunks.size()
              ? returning(name + (i + 1) + "(" + arguments + ")")
              : statement("throw new " + Imports.name(AssertionError.class) + "(" + number + ")");
      methods.add(heading(i).with(block("switch (" + number + ")", chunks.get(i)) + otherwise));
    }
    return methods;
  }

  private List<String> chunks() {
    List<String> chunks = new ArrayList<>();
    StringBuilder chunk = new StringBuilder();
    int weight = 0;
    for (Case each : cases) {
      if (weight > 0 && weight + each.size() > MAX_WEIGHT) {
        chunks.add(chunk.toString());
        chunk.setLength(0);
        weight = 0;
      }
      weight += each.size() + 1;
      chunk.append(block("case " + each.number() + ":", each.comment(), each.body()));
    }
    chunks.add(chunk.toString());
    return chunks;
  }

  private Method heading(int chunk) {
    Method method =
        chunk == 0 ? Method.overriding(result, name) : new Method("private", result, name + chunk);
    for (String failure : failures) {
      method.throwing(failure);
    }
    return method.parameters(parameters);
  }
}
