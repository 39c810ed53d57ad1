package dev.graded.processor.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.graded.processor.derive.Instance;
import dev.graded.processor.model.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a combinator that copies a value makes of the elements, and what it needs for that. */
final class Rules {
  private record Rule(List<TypeVariableName> variables, List<ParameterSpec> context) {}

  private final Signatures types;
  private final Map<Integer, Rule> rules = new HashMap<>();

  /** The type of each element before and after, by its name in the model. */
  private final Map<String, TypeName> inputs = new HashMap<>();

  private final Map<String, TypeName> outputs = new HashMap<>();

  Rules(Signatures types) {
    this.types = types;
  }

  /** The element at {@code position} needs some type variables beside its own, and parameters. */
  void add(
      int position,
      TypeName input,
      TypeName output,
      List<TypeVariableName> variables,
      List<ParameterSpec> context) {
    rules.put(position, new Rule(variables, context));
    inputs.put(types.modelName(position), input);
    outputs.put(types.modelName(position), output);
  }

  /** The subject as it comes in. */
  TypeName input() {
    return input(Instance.of(types.plan.subject()).type());
  }

  TypeName input(JavaType type) {
    return types.names.of(type, inputs);
  }

  /** The subject as it goes out. */
  TypeName output() {
    return output(Instance.of(types.plan.subject()).type());
  }

  TypeName output(JavaType type) {
    return types.names.of(type, outputs);
  }

  /** The type variables that the given elements need, each once. */
  List<TypeVariableName> variables(List<Integer> elements) {
    Map<String, TypeVariableName> variables = new LinkedHashMap<>();
    for (int position : elements) {
      for (TypeVariableName variable : requireNonNull(rules.get(position)).variables()) {
        variables.put(variable.name(), variable);
      }
    }
    return new ArrayList<>(variables.values());
  }

  /** The parameters that the given elements need, in turn. */
  List<ParameterSpec> context(List<Integer> elements) {
    List<ParameterSpec> context = new ArrayList<>();
    for (int position : elements) {
      context.addAll(requireNonNull(rules.get(position)).context());
    }
    return context;
  }
}
