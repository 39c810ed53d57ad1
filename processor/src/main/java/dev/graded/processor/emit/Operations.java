package dev.graded.processor.emit;

import static dev.graded.processor.emit.Code.call;
import static dev.graded.processor.emit.Code.generic;
import static dev.graded.processor.emit.Code.returning;
import static dev.graded.processor.emit.Code.statement;

import dev.graded.Borrowed;
import dev.graded.Combinator;
import dev.graded.Shape;
import dev.graded.Shaped;
import dev.graded.Unit;
import dev.graded.grade.Meet;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.model.JavaType;
import dev.graded.runtime.Derived;
import dev.graded.runtime.Dropping;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Writes the public methods of each combinator. A direct one is followed by its recursion; any
 * other hands the whole value to {@link Derived}.
 */
record Operations(Plan plan, FormEmitter forms) {
  List<String> of(Combinator combinator, Signatures types) {
    return switch (combinator) {
      case PUSH -> push(types);
      case PULL -> pull(types);
      case DROP -> drop(types);
      case COPY_SHAPE -> copyShape(types);
      case MAP -> map(types);
    };
  }

  /** The methods that only look at a value, which every type can have. */
  List<String> views(Signatures types) {
    return List.of(
        view(
            types,
            "shapeOf",
            Shape.class,
            "The outline of {@code value}, which holds none of its data."),
        view(
            types,
            "redacted",
            String.class,
            "The text of {@code value}, with {@code _} for each leaf that is not {@code @Shown}."));
  }

  private String view(Signatures types, String name, Class<?> result, String javadoc) {
    return types
        .method(Imports.name(result), name, List.of())
        .javadoc(javadoc)
        .parameter("@" + Imports.name(Borrowed.class) + " " + types.self, "value")
        .with(returning(derived(name, "value")));
  }

  private List<String> push(Signatures types) {
    Rules rules = new Rules(types);
    for (int position : plan.elements()) {
      String element = types.parameter(position);
      String boxed = Signatures.box(types.grade.name(), element);
      rules.add(position, element, boxed, List.of(types.grade), List.of(types.gradeParameter()));
    }
    Method method = types.push(rules.output());
    if (!plan.direct().contains(Combinator.PUSH)) {
      return List.of(method.with(returning(derived("push", "box, " + types.pushFlags()))));
    }
    Recursion recursion = new RebuildRecursion(types, Combinator.PUSH, forms, rules);
    return with(recursion, method.with(types.pushing(recursion.start())));
  }

  private List<String> pull(Signatures types) {
    Rules rules = new Rules(types);
    List<Variable> grades = new ArrayList<>();
    Rules alike = new Rules(types);
    for (int position : plan.elements()) {
      Variable grade =
          grades.isEmpty() ? types.grade : types.names.fresh("R" + (grades.size() + 1));
      grades.add(grade);
      String element = types.parameter(position);
      alike.add(
          position, Signatures.box(types.grade.name(), element), element, List.of(), List.of());
      rules.add(
          position,
          Signatures.box(grade.name(), element),
          element,
          List.of(grade),
          List.of(Signatures.PULLING));
    }
    Recursion recursion = new RebuildRecursion(types, Combinator.PULL, forms, rules);
    String body = types.pulling(recursion.start());
    String pull =
        types.pull("pull", List.of(types.grade), types.grade.name(), alike.input()).with(body);
    if (grades.size() < 2) {
      return with(recursion, pull);
    }
    String meet = grades.get(grades.size() - 1).name();
    for (int i = grades.size() - 2; i >= 0; i--) {
      meet = generic(Meet.class, grades.get(i).name(), meet);
    }
    return with(recursion, pull, types.pull("pullMeet", grades, meet, rules.input()).with(body));
  }

  private List<String> drop(Signatures types) {
    Method method =
        types.onValue(
            "void",
            "drop",
            "Disposes of {@code value}, left to right. Goes on after a failure, then throws the first\nand suppresses the rest.");
    Variable failure = types.names.fresh("X").within(List.of(Imports.name(Exception.class)));
    List<Parameter> droppers = new ArrayList<>();
    for (int position : plan.elements()) {
      droppers.add(DropRecursion.dropper(types.parameter(position), "? extends " + failure.name()));
    }
    if (!droppers.isEmpty()) {
      method.parameters(droppers).variables(List.of(failure)).throwing(failure.name());
    }
    for (JavaType thrown : plan.failures()) {
      method.throwing(types.names.of(thrown));
    }
    if (!plan.direct().contains(Combinator.DROP)) {
      return List.of(method.with(statement(derived("drop", "value" + Parameter.passOn(droppers)))));
    }
    if (droppers.isEmpty()) {
      return List.of(method.with("// It holds nothing to dispose of.\n"));
    }
    Recursion recursion = new DropRecursion(types, forms);
    return with(
        recursion,
        method.with(
            requireEach(droppers)
                + statement(Imports.name(Throwable.class) + " failure = null")
                + statement(call(Dropping.class, "throwIfAny", recursion.start()))));
  }

  private List<String> copyShape(Signatures types) {
    Rules rules = new Rules(types);
    for (int position : plan.elements()) {
      rules.add(
          position, types.parameter(position), Imports.name(Unit.class), List.of(), List.of());
    }
    String shape = plan.elements().isEmpty() ? Imports.name(Shape.class) : rules.output();
    String shaped = generic(Shaped.class, shape, types.self);
    Method method =
        types.onValue(shaped, "copyShape", "The very value that was given, beside its shape.");
    if (plan.elements().isEmpty()) {
      return List.of(method.with(returning("new " + shaped + "(shapeOf(value), value)")));
    }
    Recursion recursion = new RebuildRecursion(types, Combinator.COPY_SHAPE, forms, rules);
    return with(
        recursion, method.with(returning("new " + shaped + "(" + recursion.start() + ", value)")));
  }

  private List<String> map(Signatures types) {
    Rules rules = new Rules(types);
    for (int position : plan.elements()) {
      Variable element = types.parameters.get(position);
      Variable result = types.names.fresh(element.name() + "2").within(element.bounds());
      String function =
          generic(Function.class, "? super " + element.name(), "? extends " + result.name());
      rules.add(
          position,
          element.name(),
          result.name(),
          List.of(result),
          List.of(new Parameter(function, "map" + element.name())));
    }
    List<Parameter> functions = rules.context(plan.elements());
    Method method =
        types
            .onValue(rules.output(), "map", "Applies to each element its function, left to right.")
            .variables(rules.variables(plan.elements()))
            .parameters(functions);
    if (!plan.direct().contains(Combinator.MAP)) {
      return List.of(method.with(returning(derived("map", "value" + Parameter.passOn(functions)))));
    }
    Recursion recursion = new RebuildRecursion(types, Combinator.MAP, forms, rules);
    return with(recursion, method.with(requireEach(functions) + returning(recursion.start())));
  }

  private String derived(String method, String arguments) {
    return call(Derived.class, method, LayoutEmitter.instance(plan.subject()) + ", " + arguments);
  }

  private static String requireEach(List<Parameter> parameters) {
    StringBuilder checks = new StringBuilder();
    for (Parameter parameter : parameters) {
      checks.append(statement(call(Objects.class, "requireNonNull", parameter.name())));
    }
    return checks.toString();
  }

  private static List<String> with(Recursion recursion, String... entries) {
    List<String> methods = new ArrayList<>(List.of(entries));
    methods.addAll(recursion.methods());
    return methods;
  }
}
