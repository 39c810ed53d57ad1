package dev.graded.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.graded.Combinator;
import dev.graded.processor.derive.Instance;
import dev.graded.processor.emit.Calls.Step;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Form;
import dev.graded.processor.model.JavaType;
import dev.graded.runtime.Rebuilding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * The recursion of push, pull, map and copyShape, which copy a value with its elements replaced.
 */
final class RebuildRecursion extends Recursion {
  /**
   * What a combinator does with the element at one position.
   *
   * @param variables the type variables that it needs beside the element's own
   * @param context the parameter that it needs, if any
   * @param action the result, from the expression for the element
   */
  record Rule(
      TypeName input,
      TypeName output,
      List<TypeVariableName> variables,
      List<ParameterSpec> context,
      UnaryOperator<CodeBlock> action) {}

  private final IntFunction<Rule> rules;

  RebuildRecursion(
      Signatures types, Combinator combinator, FormEmitter forms, IntFunction<Rule> rules) {
    super(types, combinator, forms);
    this.rules = rules;
  }

  @Override
  List<TypeVariableName> variables(List<Integer> elements) {
    Set<TypeVariableName> variables = new LinkedHashSet<>();
    elements.forEach(position -> variables.addAll(rules.apply(position).variables()));
    return List.copyOf(variables);
  }

  @Override
  List<ParameterSpec> context(List<Integer> elements) {
    // Map takes a function for each element; the others have one parameter for all of them.
    List<ParameterSpec> context = new ArrayList<>();
    for (int position : combinator == Combinator.MAP ? elements : elements.subList(0, 1)) {
      context.addAll(rules.apply(position).context());
    }
    return context;
  }

  @Override
  TypeName input(JavaType type) {
    return types.withElements(type, position -> rules.apply(position).input());
  }

  private TypeName output(JavaType type) {
    return types.withElements(type, position -> rules.apply(position).output());
  }

  @Override
  TypeName result(Instance instance) {
    if (!(instance.form() instanceof Form.Container)) {
      return output(instance.type());
    }
    List<JavaType> arguments = new ArrayList<>(instance.arguments());
    arguments.set(arguments.size() - 1, instance.item().type());
    return output(((JavaType.Named) instance.type()).with(arguments));
  }

  @Override
  CodeBlock element(int position, CodeBlock value) {
    return rules.apply(position).action().apply(value);
  }

  @Override
  CodeBlock absent() {
    return Code.statement("return null");
  }

  @Override
  CodeBlock empty(Step step) {
    types.castsRaw();
    return CodeBlock.of(
        "return ($T) value; // It holds no element, so it is shared.\n",
        TypeNames.raw((JavaType.Named) step.instance().type()));
  }

  @Override
  CodeBlock product(Step step, Declaration.Constructor constructor, String variable) {
    return Code.statement(
        "return $L", make(step, constructor, each -> copy(step, constructor, each, variable)));
  }

  @Override
  CodeBlock down(
      Step step,
      Declaration.Constructor constructor,
      List<Declaration.Component> components,
      String variable) {
    return components.stream()
        .map(each -> Code.statement("stack.push($L)", copy(step, constructor, each, variable)))
        .collect(CodeBlock.joining(""));
  }

  @Override
  CodeBlock up(
      Step step,
      Declaration.Constructor constructor,
      List<Declaration.Component> earlier,
      List<Declaration.Component> later,
      String variable) {
    CodeBlock.Builder body = CodeBlock.builder();
    Scope locals = locals();
    locals.newName(variable);
    Map<Declaration.Component, CodeBlock> done = new HashMap<>();
    later.forEach(each -> done.put(each, copy(step, constructor, each, variable)));
    for (int i = earlier.size() - 1; i >= 0; i--) {
      Declaration.Component component = earlier.get(i);
      String name = locals.newName(component.name());
      body.addStatement(
          "$T $L = stack.pop()", output(step.instance().part(constructor, component).type()), name);
      done.put(component, CodeBlock.of("$L", name));
    }
    CodeBlock made =
        make(step, constructor, each -> done.getOrDefault(each, CodeBlock.of("result")));
    return body.addStatement("result = $L", made).build();
  }

  private CodeBlock make(
      Step step,
      Declaration.Constructor constructor,
      Function<Declaration.Component, CodeBlock> argument) {
    return CodeBlock.of(
        "new $T($L)",
        output(step.instance().typeOf(constructor)),
        Code.arguments(constructor.components().stream().map(argument).toList()));
  }

  private CodeBlock copy(
      Step step,
      Declaration.Constructor constructor,
      Declaration.Component component,
      String variable) {
    Instance part = step.instance().part(constructor, component);
    CodeBlock value = CodeBlock.of("$L.$L()", variable, component.name());
    return plan.elementsOf(part.form()).isEmpty() ? value : visit(step, part, value);
  }

  @Override
  boolean loopsOver(Form.Container.Kind kind) {
    return kind != Form.Container.Kind.ARRAY && kind != Form.Container.Kind.COLLECTION;
  }

  @Override
  CodeBlock container(Step step, Form.Container.Kind kind) {
    Instance item = step.instance().item();
    return switch (kind) {
      case OPTIONAL ->
          Code.statement(
              "return value.isEmpty() ? $1T.empty() : $1T.ofNullable($2L)",
              Optional.class,
              visit(step, item, CodeBlock.of("value.get()")));
      case VALUES -> combinator == Combinator.MAP ? mappedValues(step, item) : values(step, item);
      default ->
          combinator == Combinator.MAP ? mappedItems(step, item, kind) : items(step, item, kind);
    };
  }

  /** A function may change the container, so map works in a copy. */
  private CodeBlock mappedItems(Step step, Instance item, Form.Container.Kind kind) {
    types.castsRaw();
    return CodeBlock.builder()
        .addStatement("$T<$T> result = $T.copy(value)", List.class, Object.class, Rebuilding.class)
        .beginControlFlow("for (int i = 0; i < result.size(); i++)")
        .addStatement(
            "result.set(i, $L)",
            visit(step, item, CodeBlock.of("($T) result.get(i)", input(item.type()))))
        .endControlFlow()
        .add(
            kind == Form.Container.Kind.SET
                ? Code.statement("return ($T) $T.merged(result)", Set.class, Rebuilding.class)
                : Code.statement("return ($T) result", List.class))
        .build();
  }

  private CodeBlock mappedValues(Step step, Instance item) {
    types.castsRaw();
    TypeName key = input(step.instance().arguments().get(0));
    CodeBlock old = CodeBlock.of("($T) item", input(item.type()));
    return CodeBlock.builder()
        .addStatement(
            "$T result = $T.copy(value)",
            TypeNames.apply(Map.class, key, ClassName.OBJECT),
            Rebuilding.class)
        .addStatement("result.replaceAll((key, item) -> $L)", visit(step, item, old))
        .addStatement("return ($T) result", Map.class)
        .build();
  }

  private CodeBlock items(Step step, Instance item, Form.Container.Kind kind) {
    return CodeBlock.builder()
        .addStatement(
            "$1T<$2T> result = new $3T<$2T>(value.size())",
            List.class,
            output(item.type()),
            ArrayList.class)
        .add(
            Code.each(
                input(item.type()),
                "item",
                CodeBlock.of("value"),
                Code.statement("result.add($L)", visit(step, item, CodeBlock.of("item")))))
        .add(
            kind == Form.Container.Kind.SET
                ? Code.statement("return $T.distinct(value, result)", Rebuilding.class)
                : Code.statement("return result"))
        .build();
  }

  private CodeBlock values(Step step, Instance item) {
    List<JavaType> arguments = step.instance().arguments();
    return CodeBlock.builder()
        .addStatement("$T result = $T.emptyLike(value)", result(step.instance()), Rebuilding.class)
        .add(
            Code.each(
                TypeNames.apply(Map.Entry.class, input(arguments.get(0)), input(arguments.get(1))),
                "entry",
                CodeBlock.of("value.entrySet()"),
                Code.statement(
                    "result.put(entry.getKey(), $L)",
                    visit(step, item, CodeBlock.of("entry.getValue()")))))
        .addStatement("return result")
        .build();
  }
}
