package dev.graded.processor.emit;

import static dev.graded.processor.emit.Code.block;
import static dev.graded.processor.emit.Code.list;

import java.util.ArrayList;
import java.util.List;

/** The heading of a generated method, which is put together step by step. */
final class Method {
  private final String modifiers;
  private final String result;
  private final String name;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Parameter> parameters = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();
  private String above = "";

  Method(String modifiers, String result, String name) {
    this.modifiers = modifiers;
    this.result = result;
    this.name = name;
  }

  /** A protected method that overrides another. */
  static Method overriding(String result, String name) {
    return new Method("protected", result, name).annotation(Imports.name(Override.class));
  }

  Method javadoc(String text) {
    above = Code.javadoc(text) + above;
    return this;
  }

  Method annotation(String text) {
    above += "@" + text + "\n";
    return this;
  }

  Method variables(List<Variable> more) {
    variables.addAll(more);
    return this;
  }

  Method parameter(String type, String parameterName) {
    parameters.add(new Parameter(type, parameterName));
    return this;
  }

  Method parameters(List<Parameter> more) {
    parameters.addAll(more);
    return this;
  }

  Method throwing(String failure) {
    failures.add(failure);
    return this;
  }

  /** The whole method. */
  String with(String body) {
    String start = variables.isEmpty() ? modifiers : modifiers + " " + Variable.declare(variables);
    String end = failures.isEmpty() ? ")" : ")" + Lines.BREAK + "throws " + list(failures);
    return above
        + block(
            start + Lines.BREAK + result + " " + name + "(" + Parameter.declare(parameters) + end,
            body);
  }
}
