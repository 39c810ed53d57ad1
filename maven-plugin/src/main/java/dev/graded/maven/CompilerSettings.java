package dev.graded.maven;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluator;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The parameters of one run of the compiler plugin, with its own properties and defaults. */
record CompilerSettings(Xpp3Dom configuration, ExpressionEvaluator evaluator, boolean tests) {
  Optional<String> text(String name) {
    return Optional.ofNullable(value(configuration.getChild(name)))
        .map(value -> value.toString().strip())
        .filter(text -> !text.isEmpty());
  }

  boolean isOn(String name) {
    return text(name).map(Boolean::parseBoolean).orElse(false);
  }

  /** The name of the parameter in force, where one such as {@code testRelease} may overrule it. */
  String inForce(String name) {
    String forTests = "test" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    return tests && !list(forTests).isEmpty() ? forTests : name;
  }

  List<String> list(String name) {
    List<String> items = new ArrayList<>();
    for (Xpp3Dom child : children(name)) {
      items.add(Objects.toString(value(child), ""));
    }
    if (items.isEmpty() && value(configuration.getChild(name)) instanceof Collection<?> all) {
      all.forEach(item -> items.add(item.toString()));
    } else if (items.isEmpty()) {
      text(name).stream().flatMap(text -> Stream.of(text.split("\\s*,\\s*"))).forEach(items::add);
    }
    return items;
  }

  Map<String, String> map(String name) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (Xpp3Dom child : children(name)) {
      entries.put(child.getName(), Objects.toString(value(child), ""));
    }
    return entries;
  }

  /** What the project hands to javac as it is, in any of the plugin's three ways. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    map(inForce("compilerArguments"))
        .forEach((key, value) -> arguments.addAll(List.of(key.replaceFirst("^-?", "-"), value)));
    text(inForce("compilerArgument")).ifPresent(arguments::add);
    arguments.addAll(list("compilerArgs"));
    arguments.removeIf(String::isEmpty);
    return arguments;
  }

  private List<Xpp3Dom> children(String name) {
    Xpp3Dom parameter = configuration.getChild(name);
    return parameter == null ? List.of() : List.of(parameter.getChildren());
  }

  private @Nullable Object value(@Nullable Xpp3Dom parameter) {
    if (parameter == null) {
      return null;
    }
    Object value = evaluate(parameter.getValue());
    return value == null ? evaluate(parameter.getAttribute("default-value")) : value;
  }

  private @Nullable Object evaluate(@Nullable String expression) {
    try {
      return expression == null || expression.isEmpty() ? null : evaluator.evaluate(expression);
    } catch (ExpressionEvaluationException failure) {
      throw new IllegalStateException("cannot evaluate " + expression, failure);
    }
  }
}
