package dev.graded.processor.emit;

import static dev.graded.processor.emit.Code.call;
import static dev.graded.processor.emit.Code.each;
import static dev.graded.processor.emit.Code.generic;
import static dev.graded.processor.emit.Code.returning;
import static dev.graded.processor.emit.Code.statement;

import dev.graded.Combinator;
import dev.graded.Dropper;
import dev.graded.processor.derive.Instance;
import dev.graded.processor.emit.Calls.Step;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Form;
import dev.graded.processor.model.JavaType;
import dev.graded.runtime.Dropping;
import java.util.ArrayList;
import java.util.List;

/** The recursion of drop. Each method takes the first failure so far, and gives it back. */
final class DropRecursion extends Recursion {
  private static final String THROWABLE = Imports.name(Throwable.class);

  DropRecursion(Signatures types, FormEmitter forms) {
    super(types, Combinator.DROP, forms);
  }

  static Parameter dropper(String element, String failure) {
    return new Parameter(generic(Dropper.class, "? super " + element, failure), "drop" + element);
  }

  @Override
  List<Variable> variables(List<Integer> elements) {
    return List.of();
  }

  @Override
  List<Parameter> context(List<Integer> elements) {
    List<Parameter> context = new ArrayList<>();
    context.add(new Parameter(THROWABLE, "failure"));
    for (int position : elements) {
      context.add(dropper(types.parameter(position), "?"));
    }
    return context;
  }

  @Override
  String input(JavaType type) {
    return types.names.of(type);
  }

  @Override
  String result(Instance instance) {
    return THROWABLE;
  }

  @Override
  String element(int position, String value) {
    return call(Dropping.class, "drop", "failure, drop" + types.parameter(position) + ", " + value);
  }

  @Override
  String absent() {
    return returning("failure");
  }

  @Override
  String empty(Step step) {
    return absent();
  }

  @Override
  String product(Step step, Declaration.Constructor constructor, String variable) {
    List<String> drops = drops(step, constructor, constructor.components(), variable);
    int last = drops.size() - 1;
    return drops.isEmpty() ? absent() : inTurn(drops.subList(0, last)) + returning(drops.get(last));
  }

  @Override
  String down(
      Step step,
      Declaration.Constructor constructor,
      List<Declaration.Component> components,
      String variable) {
    return inTurn(drops(step, constructor, components, variable));
  }

  @Override
  String up(
      Step step,
      Declaration.Constructor constructor,
      List<Declaration.Component> earlier,
      List<Declaration.Component> later,
      String variable) {
    return down(step, constructor, later, variable);
  }

  private static String inTurn(List<String> drops) {
    StringBuilder body = new StringBuilder();
    for (String drop : drops) {
      body.append(statement("failure = " + drop));
    }
    return body.toString();
  }

  private List<String> drops(
      Step step,
      Declaration.Constructor constructor,
      List<Declaration.Component> components,
      String variable) {
    List<String> drops = new ArrayList<>();
    for (Declaration.Component component : components) {
      Instance part = step.instance().part(constructor, component);
      if (!component.borrowed() && !plan.elementsOf(part.form()).isEmpty()) {
        drops.add(visit(step, part, read(variable, component)));
      }
    }
    return drops;
  }

  @Override
  boolean loopsOver(Form.Container.Kind kind) {
    return kind != Form.Container.Kind.ARRAY;
  }

  @Override
  String container(Step step, Form.Container.Kind kind) {
    Instance item = step.instance().item();
    if (kind == Form.Container.Kind.OPTIONAL) {
      return returning("value.isEmpty() ? failure : " + visit(step, item, "value.get()"));
    }
    String drop = statement("failure = " + visit(step, item, "item"));
    return each(input(item.type()), "item", call(Dropping.class, "snapshot", "value"), drop)
        + absent();
  }
}
