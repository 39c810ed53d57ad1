package dev.graded.processor.emit;

import static dev.graded.processor.emit.Code.block;
import static dev.graded.processor.emit.Code.call;
import static dev.graded.processor.emit.Code.each;
import static dev.graded.processor.emit.Code.generic;
import static dev.graded.processor.emit.Code.returning;
import static dev.graded.processor.emit.Code.statement;

import dev.graded.Box;
import dev.graded.Combinator;
import dev.graded.Unit;
import dev.graded.processor.derive.Instance;
import dev.graded.processor.emit.Calls.Step;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Form;
import dev.graded.processor.model.JavaType;
import dev.graded.runtime.Rebuilding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The recursion of push, pull, map and copyShape, which copy a value with its elements replaced.
 */
final class RebuildRecursion extends Recursion {
  private static final String LIST = Imports.name(List.class);
  private static final String MAP = Imports.name(Map.class);
  private static final String OBJECT = Imports.name(Object.class);

  private final Rules rules;

  RebuildRecursion(Signatures types, Combinator combinator, FormEmitter forms, Rules rules) {
    super(types, combinator, forms);
    this.rules = rules;
  }

  @Override
  List<Variable> variables(List<Integer> elements) {
    return rules.variables(elements);
  }

  @Override
  List<Parameter> context(List<Integer> elements) {
    // Map takes a function for each element; the others have one parameter for all of them.
    return rules.context(combinator == Combinator.MAP ? elements : elements.subList(0, 1));
  }

  @Override
  String input(JavaType type) {
    return rules.input(type);
  }

  @Override
  String result(Instance instance) {
    if (!(instance.form() instanceof Form.Container)) {
      return rules.output(instance.type());
    }
    List<JavaType> arguments = new ArrayList<>(instance.arguments());
    arguments.set(arguments.size() - 1, instance.item().type());
    return rules.output(((JavaType.Named) instance.type()).with(arguments));
  }

  @Override
  String element(int position, String value) {
    return switch (combinator) {
      case PUSH -> call(Box.class, "of", "grade, " + value);
      case PULL -> "pulling.take(" + value + ")";
      case MAP -> context(List.of(position)).get(0).name() + ".apply(" + value + ")";
      default -> Imports.name(Unit.class) + ".UNIT";
    };
  }

  @Override
  String absent() {
    return returning("null");
  }

  @Override
  String empty(Step step) {
    types.castsRaw();
    String raw = TypeNames.raw((JavaType.Named) step.instance().type());
    return "return (" + raw + ") value; // It holds no element, so it is shared.\n";
  }

  @Override
  String product(Step step, Declaration.Constructor constructor, String variable) {
    List<String> copies = new ArrayList<>();
    for (Declaration.Component component : constructor.components()) {
      copies.add(copy(step, constructor, component, variable));
    }
    return returning(make(step, constructor, copies));
  }

  @Override
  String down(
      Step step,
      Declaration.Constructor constructor,
      List<Declaration.Component> components,
      String variable) {
    StringBuilder body = new StringBuilder();
    for (Declaration.Component component : components) {
      body.append(statement("stack.push(" + copy(step, constructor, component, variable) + ")"));
    }
    return body.toString();
  }

  @Override
  String up(
      Step step,
      Declaration.Constructor constructor,
      List<Declaration.Component> earlier,
      List<Declaration.Component> later,
      String variable) {
    StringBuilder body = new StringBuilder();
    Scope locals = locals();
    locals.newName(variable);
    Map<String, String> done = new HashMap<>();
    for (Declaration.Component component : later) {
      done.put(component.name(), copy(step, constructor, component, variable));
    }
    for (int i = earlier.size() - 1; i >= 0; i--) {
      Declaration.Component component = earlier.get(i);
      String name = locals.newName(component.name());
      String type = rules.output(step.instance().part(constructor, component).type());
      body.append(statement(type + " " + name + " = stack.pop()"));
      done.put(component.name(), name);
    }
    List<String> arguments = new ArrayList<>();
    for (Declaration.Component component : constructor.components()) {
      arguments.add(done.getOrDefault(component.name(), "result"));
    }
    return body + statement("result = " + make(step, constructor, arguments));
  }

  private String make(Step step, Declaration.Constructor constructor, List<String> arguments) {
    return Code.construct(rules.output(step.instance().typeOf(constructor)), arguments);
  }

  private String copy(
      Step step,
      Declaration.Constructor constructor,
      Declaration.Component component,
      String variable) {
    Instance part = step.instance().part(constructor, component);
    String value = read(variable, component);
    return plan.elementsOf(part.form()).isEmpty() ? value : visit(step, part, value);
  }

  @Override
  boolean loopsOver(Form.Container.Kind kind) {
    return kind != Form.Container.Kind.ARRAY && kind != Form.Container.Kind.COLLECTION;
  }

  @Override
  String container(Step step, Form.Container.Kind kind) {
    Instance item = step.instance().item();
    return switch (kind) {
      case OPTIONAL ->
          returning(
              "value.isEmpty() ? "
                  + call(Optional.class, "empty", "")
                  + " : "
                  + call(Optional.class, "ofNullable", visit(step, item, "value.get()")));
      case VALUES -> combinator == Combinator.MAP ? mappedValues(step, item) : values(step, item);
      default ->
          combinator == Combinator.MAP ? mappedItems(step, item, kind) : items(step, item, kind);
    };
  }

  /** A function may change the container, so map works in a copy. */
  private String mappedItems(Step step, Instance item, Form.Container.Kind kind) {
    types.castsRaw();
    String mapped = visit(step, item, "(" + input(item.type()) + ") result.get(i)");
    return statement(
            generic(List.class, OBJECT) + " result = " + call(Rebuilding.class, "copy", "value"))
        + block(
            "for (int i = 0; i < result.size(); i++)", statement("result.set(i, " + mapped + ")"))
        + returning(
            kind == Form.Container.Kind.SET
                ? "(" + Imports.name(Set.class) + ") " + call(Rebuilding.class, "merged", "result")
                : "(" + LIST + ") result");
  }

  private String mappedValues(Step step, Instance item) {
    types.castsRaw();
    String key = input(step.instance().arguments().get(0));
    String mapped = visit(step, item, "(" + input(item.type()) + ") item");
    return statement(
            generic(Map.class, key, OBJECT)
                + " result = "
                + call(Rebuilding.class, "copy", "value"))
        + statement("result.replaceAll((key, item) -> " + mapped + ")")
        + returning("(" + MAP + ") result");
  }

  private String items(Step step, Instance item, Form.Container.Kind kind) {
    String output = rules.output(item.type());
    String add = statement("result.add(" + visit(step, item, "item") + ")");
    return statement(
            generic(List.class, output)
                + " result = new "
                + generic(ArrayList.class, output)
                + "(value.size())")
        + each(input(item.type()), "item", "value", add)
        + returning(
            kind == Form.Container.Kind.SET
                ? call(Rebuilding.class, "distinct", "value, result")
                : "result");
  }

  private String values(Step step, Instance item) {
    List<JavaType> arguments = step.instance().arguments();
    String entry =
        generic(MAP + ".Entry", List.of(input(arguments.get(0)), input(arguments.get(1))));
    String put =
        statement("result.put(entry.getKey(), " + visit(step, item, "entry.getValue()") + ")");
    return statement(
            result(step.instance()) + " result = " + call(Rebuilding.class, "emptyLike", "value"))
        + each(entry, "entry", "value.entrySet()", put)
        + returning("result");
  }
}
