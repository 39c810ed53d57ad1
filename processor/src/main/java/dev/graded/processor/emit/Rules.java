package dev.graded.processor.emit;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.derive.Instance;
import dev.graded.processor.model.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a combinator that copies a value makes of the elements, and what it needs for that. */
final class Rules {
  private record Rule(List<Variable> variables, List<Parameter> context) {}

  private final Signatures types;
  private final Map<Integer, Rule> rules = new HashMap<>();

  /** The type of each element before and after, by its name in the model. */
  private final Map<String, String> inputs = new HashMap<>();

  private final Map<String, String> outputs = new HashMap<>();

  Rules(Signatures types) {
    this.types = types;
  }

  /** The element at {@code position} needs some type variables beside its own, and parameters. */
  void add(
      int position,
      String input,
      String output,
      List<Variable> variables,
      List<Parameter> context) {
    rules.put(position, new Rule(variables, context));
    inputs.put(types.modelName(position), input);
    outputs.put(types.modelName(position), output);
  }

  /** The subject as it comes in. */
  String input() {
    return input(Instance.of(types.plan.subject()).type());
  }

  String input(JavaType type) {
    return types.names.of(type, inputs);
  }

  /** The subject as it goes out. */
  String output() {
    return output(Instance.of(types.plan.subject()).type());
  }

  String output(JavaType type) {
    return types.names.of(type, outputs);
  }

  /** The type variables that the given elements need, each once. */
  List<Variable> variables(List<Integer> elements) {
    Map<String, Variable> variables = new LinkedHashMap<>();
    for (int position : elements) {
      for (Variable variable : requireNonNull(rules.get(position)).variables()) {
        variables.put(variable.name(), variable);
      }
    }
    return new ArrayList<>(variables.values());
  }

  /** The parameters that the given elements need, in turn. */
  List<Parameter> context(List<Integer> elements) {
    List<Parameter> context = new ArrayList<>();
    for (int position : elements) {
      context.addAll(requireNonNull(rules.get(position)).context());
    }
    return context;
  }
}
