package dev.graded.processor.emit;

import static dev.graded.processor.emit.Code.returning;
import static dev.graded.processor.emit.Code.when;

import dev.graded.Combinator;
import dev.graded.processor.derive.Instance;
import dev.graded.processor.derive.Link;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.emit.Calls.Step;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Form;
import dev.graded.processor.model.JavaType;
import dev.graded.runtime.Iterative;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Writes one combinator as typed recursion, with a method for each record, sum and container on the
 * way to an element. What is too deep, too large or beyond Java's types goes to {@link Iterative}.
 */
abstract class Recursion {
  /** Constructors and components in one method: keeps it at a size that HotSpot compiles. */
  private static final int MAX_SIZE = 300;

  /** The size that adds about one small frame to the stack. */
  private static final int SIZE_OF_FRAME = 16;

  final Plan plan;
  final Signatures types;
  final Combinator combinator;

  private final List<String> methods = new ArrayList<>();
  private final Calls calls;

  Recursion(Signatures types, Combinator combinator, FormEmitter forms) {
    this.plan = types.plan;
    this.types = types;
    this.combinator = combinator;
    this.calls = new Calls(plan, combinator, forms, this::context, this::loopsOver);
  }

  /** The type variables that the given elements need beside their own. */
  abstract List<Variable> variables(List<Integer> elements);

  /** What a method takes after the value, to deal with the given elements. */
  abstract List<Parameter> context(List<Integer> elements);

  /** The type of a value that comes in. */
  abstract String input(JavaType type);

  abstract String result(Instance instance);

  /** The expression that deals with one element. */
  abstract String element(int position, String value);

  /** The statement that deals with a null. */
  abstract String absent();

  /** The statement that deals with a null, or with a constructor that has no component. */
  abstract String empty(Step step);

  /** The statements that deal with the record in {@code variable}, and return. */
  abstract String product(Step step, Declaration.Constructor constructor, String variable);

  /** The statements that deal with the container in {@code value}, and return. */
  abstract String container(Step step, Form.Container.Kind kind);

  /** The statements of a loop that deal with some components on its way down. */
  abstract String down(
      Step step,
      Declaration.Constructor constructor,
      List<Declaration.Component> components,
      String variable);

  /**
   * The statements of a loop that finish a constructor: {@link #down} has dealt with its {@code
   * earlier} components, the {@code later} ones are to do, and any other is the link just left.
   */
  abstract String up(
      Step step,
      Declaration.Constructor constructor,
      List<Declaration.Component> earlier,
      List<Declaration.Component> later,
      String variable);

  abstract boolean loopsOver(Form.Container.Kind kind);

  /** The call that starts the recursion on {@code value}. */
  final String start() {
    return calls.to(calls.root, "value", "0");
  }

  final List<String> methods() {
    while (!calls.pending.isEmpty()) {
      write(calls.pending.remove());
    }
    return methods;
  }

  /**
   * The expression, in the method of {@code from}, that deals with a part that holds an element.
   */
  final String visit(Step from, Instance part, String value) {
    if (part.form() instanceof Form.Parameter parameter) {
      return element(parameter.position(), value);
    }
    return calls.visit(from, part, value, "depth + " + (1 + size(from) / SIZE_OF_FRAME));
  }

  private void write(Step step) {
    Method method = opening(step, step.name(), step.name().equals(calls.root.name()));
    if (step.deep()) {
      method.parameter("int", "depth");
    }
    int position = methods.size();
    String body =
        step.instance().form() instanceof Form.Container container
            ? when("value == null", absent()) + container(step, container.kind())
            : data(step);
    methods.add(position, method.with(body));
  }

  private Method opening(Step step, String name, boolean forPeers) {
    return new Method(forPeers ? "static" : "private static", result(step.instance()), name)
        .variables(variables(step.elements()))
        .variables(types.parametersFor(step.instance().type()))
        .parameter(input(step.instance().type()), "value")
        .parameters(context(step.elements()));
  }

  /** The call that goes on with a value that lies too deep: of a loop, if one can be written. */
  private String beyond(Step step, Declaration declaration) {
    List<Link> links = Link.of(plan, step.instance(), declaration);
    if (links.isEmpty()) {
      return calls.handOver(step.instance(), "value");
    }
    String name = calls.name("Deep", step.instance());
    String body = new Loop(this, step, links, calls.to(step, "value", "0")).body();
    methods.add(opening(step, name, false).with(body));
    return name + "(" + calls.arguments("value", step.elements(), "") + ")";
  }

  /** Whether {@code constructor} is the step's type itself, and not one case of it. */
  final boolean isAlone(Step step, Declaration.Constructor constructor) {
    return declaration(step).isItself(constructor);
  }

  /** The name for a value of {@code constructor}. */
  final String variable(Declaration.Constructor constructor) {
    return locals().newName(Calls.lowerFirst(constructor.name()));
  }

  final String test(Step step, Declaration.Constructor constructor, String variable) {
    return "value instanceof " + input(step.instance().typeOf(constructor)) + " " + variable;
  }

  static String read(String variable, Declaration.Component component) {
    return variable + "." + component.name() + "()";
  }

  private String data(Step step) {
    Declaration declaration = declaration(step);
    if (size(step) > MAX_SIZE
        || !Instance.isPlain(declaration)
        || types.names.hidesAnyOf(declaration)) {
      return returning(calls.handOver(step.instance(), "value"));
    }
    StringBuilder body = new StringBuilder();
    if (step.deep()) {
      String limit = Imports.name(Iterative.class) + ".MAX_DEPTH";
      body.append(when("depth > " + limit, returning(beyond(step, declaration))));
    }
    boolean anyEmpty = false;
    for (Declaration.Constructor constructor : declaration.constructors()) {
      if (constructor.components().isEmpty()) {
        anyEmpty = true;
      } else if (isAlone(step, constructor)) {
        return body + when("value == null", absent()) + product(step, constructor, "value");
      } else {
        String variable = variable(constructor);
        body.append(when(test(step, constructor, variable), product(step, constructor, variable)));
      }
    }
    return body + (anyEmpty ? empty(step) : absent());
  }

  final Declaration declaration(Step step) {
    return plan.subject().declaration(((Form.Mention) step.instance().form()).declaration());
  }

  private int size(Step step) {
    int context = 2 * step.elements().size();
    return step.instance().form() instanceof Form.Mention
        ? context + declaration(step).constructors().size() + declaration(step).forms().size()
        : SIZE_OF_FRAME + context;
  }

  /** Names for local variables that hide no parameter and no package. */
  final Scope locals() {
    Set<String> taken = new HashSet<>(List.of("value", "depth", "stack", "result", "java", "dev"));
    taken.add(TypeNames.head(plan.subject().packageName()));
    for (Parameter parameter : context(plan.elements())) {
      taken.add(parameter.name());
    }
    return new Scope(taken);
  }
}
