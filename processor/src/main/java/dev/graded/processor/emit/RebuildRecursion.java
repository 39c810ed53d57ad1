package dev.graded.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.graded.Combinator;
import dev.graded.processor.derive.Instance;
import dev.graded.processor.derive.Link;
import dev.graded.processor.emit.Calls.Step;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Form;
import dev.graded.processor.model.JavaType;
import dev.graded.runtime.Rebuilding;
import java.util.ArrayList;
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
  CodeBlock down(Step step, Link link, String variable) {
    List<Declaration.Component> heads = link.heads();
    // A link with nothing but a tail must still be counted.
    return heads.isEmpty()
        ? Code.statement("spine.push(null)")
        : heads.stream()
            .map(
                each ->
                    Code.statement(
                        "spine.push($L)", copy(step, link.constructor(), each, variable)))
            .collect(CodeBlock.joining(""));
  }

  @Override
  CodeBlock up(Step step, Link link, CodeBlock end) {
    CodeBlock.Builder body =
        CodeBlock.builder()
            .addStatement("$T result = $L", result(step.instance()), end)
            .beginControlFlow("while (!spine.isEmpty())");
    List<Declaration.Component> heads = link.heads();
    if (heads.isEmpty()) {
      body.addStatement("spine.pop()");
    }
    NameAllocator locals = locals();
    for (int i = heads.size() - 1; i >= 0; i--) {
      Declaration.Component head = heads.get(i);
      TypeName type = output(step.instance().part(link.constructor(), head).type());
      body.addStatement("$T $L = spine.pop()", type, locals.newName(head.name(), head));
    }
    CodeBlock made =
        make(
            step,
            link.constructor(),
            each -> CodeBlock.of("$L", each.equals(link.tail()) ? "result" : locals.get(each)));
    return body.addStatement("result = $L", made)
        .endControlFlow()
        .addStatement("return result")
        .build();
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
      case VALUES -> values(step, item);
      case SET ->
          items(step, item)
              .addStatement(
                  "return $T.$L(result)",
                  Rebuilding.class,
                  combinator == Combinator.MAP ? "merged" : "distinct")
              .build();
      default -> items(step, item).addStatement("return result").build();
    };
  }

  private CodeBlock.Builder items(Step step, Instance item) {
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
                Code.statement("result.add($L)", visit(step, item, CodeBlock.of("item")))));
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
