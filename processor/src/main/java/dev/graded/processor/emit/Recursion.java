package dev.graded.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.graded.Combinator;
import dev.graded.processor.derive.Instance;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.derive.SelfComponent;
import dev.graded.processor.emit.Delegation.Step;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.TypeForm;
import dev.graded.runtime.Iterative;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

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
  final FormEmitter forms;

  private final List<MethodSpec> methods = new ArrayList<>();
  private final Delegation calls;

  Recursion(Signatures types, Combinator combinator, FormEmitter forms) {
    this.plan = types.plan;
    this.types = types;
    this.combinator = combinator;
    this.forms = forms;
    this.calls = new Delegation(this);
  }

  /** The type variables that the given elements need beside their own. */
  abstract List<TypeVariableName> variables(List<Integer> elements);

  /** What a method takes after the value, to deal with the given elements. */
  abstract List<ParameterSpec> context(List<Integer> elements);

  /** The type of a value that comes in. */
  abstract TypeName input(JavaType type);

  abstract TypeName result(Instance instance);

  /** The expression that deals with one element. */
  abstract CodeBlock element(int position, CodeBlock value);

  /** The statement that deals with a null. */
  abstract CodeBlock absent();

  /** The statement that deals with a null, or with a constructor that has no component. */
  abstract CodeBlock empty(Step step);

  /** The statements that deal with the record in {@code variable}, and return. */
  abstract CodeBlock product(Step step, Declaration.Constructor constructor, String variable);

  /** The statements that deal with the container in {@code value}, and return. */
  abstract CodeBlock container(Step step, TypeForm.Container container);

  /** The statements of a loop that deal with some components on its way down. */
  abstract CodeBlock down(
      Step step,
      Declaration.Constructor constructor,
      List<Declaration.Component> components,
      String variable);

  /**
   * The statements of a loop that finish a constructor: {@link #down} has dealt with its {@code
   * earlier} components, the {@code later} ones are to do, and any other is the link just left.
   */
  abstract CodeBlock up(
      Step step,
      Declaration.Constructor constructor,
      List<Declaration.Component> earlier,
      List<Declaration.Component> later,
      String variable);

  abstract boolean loopsOver(TypeForm.Container.Kind kind);

  /** The call that starts the recursion on {@code value}. */
  final CodeBlock start() {
    return start(variables(plan.elements()));
  }

  /** The same, with {@code types} in the place of the {@link #variables}. */
  final CodeBlock start(List<? extends TypeName> types) {
    return calls.start(types);
  }

  final List<MethodSpec> methods() {
    while (!calls.pending.isEmpty()) {
      write(calls.pending.remove());
    }
    return methods;
  }

  /**
   * The expression, in the method of {@code from}, that deals with a part that holds an element.
   */
  final CodeBlock visit(Step from, Instance part, CodeBlock value) {
    if (part.form() instanceof TypeForm.Parameter parameter) {
      return element(parameter.position(), value);
    }
    return calls.visit(from, part, value, "depth + " + (1 + size(from) / SIZE_OF_FRAME));
  }

  private void write(Step step) {
    MethodSpec.Builder method = opening(step, step.name(), step.name().equals(calls.root.name()));
    if (step.deep()) {
      method.addParameter(int.class, "depth");
    }
    int position = methods.size();
    if (step.instance().form() instanceof TypeForm.Container container) {
      method.addCode(when("value == null", absent())).addCode(container(step, container));
    } else {
      method.addCode(data(step));
    }
    methods.add(position, method.build());
  }

  private MethodSpec.Builder opening(Step step, String name, boolean forPeers) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(
            forPeers ? List.of(Modifier.STATIC) : List.of(Modifier.PRIVATE, Modifier.STATIC))
        .addTypeVariables(variables(step.elements()))
        .addTypeVariables(types.parametersFor(step.instance().type()))
        .returns(result(step.instance()))
        .addParameter(input(step.instance().type()), "value")
        .addParameters(context(step.elements()));
  }

  /** The call that goes on with a value that lies too deep: of a loop, if one can be written. */
  private CodeBlock beyond(Step step, Declaration declaration) {
    List<SelfComponent> links = SelfComponent.of(plan, step.instance(), declaration);
    if (links.isEmpty()) {
      return calls.handOver(step.instance(), Code.VALUE);
    }
    String name = calls.name("Deep", step.instance());
    CodeBlock body = new Loop(this, step, links, calls.to(step, Code.VALUE, "0")).body();
    methods.add(opening(step, name, false).addCode(body).build());
    return CodeBlock.of("$L($L)", name, calls.arguments(Code.VALUE, step.elements(), ""));
  }

  /** Whether {@code constructor} is the step's type itself, and not one case of it. */
  final boolean isAlone(Step step, Declaration.Constructor constructor) {
    return declaration(step).isItself(constructor);
  }

  /** The name for a value of {@code constructor}. */
  final String variable(Declaration.Constructor constructor) {
    return locals().newVariable(Delegation.lowerFirst(constructor.name()));
  }

  final CodeBlock test(Step step, Declaration.Constructor constructor, String variable) {
    return CodeBlock.of(
        "value instanceof $T $L", input(step.instance().typeOf(constructor)), variable);
  }

  private CodeBlock data(Step step) {
    Declaration declaration = declaration(step);
    if (size(step) > MAX_SIZE
        || !Instance.isPlain(declaration)
        || types.names.hidesAnyOf(declaration)) {
      return Code.statement("return $L", calls.handOver(step.instance(), Code.VALUE));
    }
    CodeBlock.Builder body = CodeBlock.builder();
    if (step.deep()) {
      body.add(
          Code.when(
              CodeBlock.of("depth > $T.MAX_DEPTH", Iterative.class),
              Code.statement("return $L", beyond(step, declaration))));
    }
    boolean anyEmpty = false;
    for (Declaration.Constructor constructor : declaration.constructors()) {
      if (constructor.components().isEmpty()) {
        anyEmpty = true;
      } else if (isAlone(step, constructor)) {
        return body.add(when("value == null", absent()))
            .add(product(step, constructor, "value"))
            .build();
      } else {
        String variable = variable(constructor);
        body.add(
            Code.when(test(step, constructor, variable), product(step, constructor, variable)));
      }
    }
    return body.add(anyEmpty ? empty(step) : absent()).build();
  }

  final Declaration declaration(Step step) {
    return plan.subject().declaration(((TypeForm.Mention) step.instance().form()).declaration());
  }

  private int size(Step step) {
    int context = 2 * step.elements().size();
    return step.instance().form() instanceof TypeForm.Mention
        ? context + declaration(step).constructors().size() + declaration(step).forms().size()
        : SIZE_OF_FRAME + context;
  }

  /**
   * Names for local variables that hide no parameter and no package. They start in lower case, so
   * they hide no class of the library either.
   */
  final Scope locals() {
    Set<String> taken = new HashSet<>(List.of("value", "depth", "stack", "result", "java", "dev"));
    for (ParameterSpec parameter : context(plan.elements())) {
      taken.add(parameter.name());
    }
    return new Scope(taken);
  }

  private static CodeBlock when(String condition, CodeBlock body) {
    return Code.when(CodeBlock.of(condition), body);
  }
}
