package dev.graded.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.graded.Combinator;
import dev.graded.Dropper;
import dev.graded.processor.derive.Instance;
import dev.graded.processor.emit.Delegation.Step;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.TypeForm;
import dev.graded.runtime.Dropping;
import java.util.ArrayList;
import java.util.List;

/** The recursion of drop. Each method takes the first failure so far, and gives it back. */
final class DropRecursion extends Recursion {
  DropRecursion(Signatures types, FormEmitter forms) {
    super(types, Combinator.DROP, forms);
  }

  static ParameterSpec dropper(TypeVariableName element, TypeName failure) {
    return ParameterSpec.builder(
            TypeNames.apply(
                Dropper.class,
                WildcardTypeName.supertypeOf(element),
                WildcardTypeName.subtypeOf(failure)),
            Scope.besideGenerated("drop" + element.name()))
        .build();
  }

  @Override
  List<TypeVariableName> variables(List<Integer> elements) {
    return List.of();
  }

  @Override
  List<ParameterSpec> context(List<Integer> elements) {
    List<ParameterSpec> context = new ArrayList<>();
    context.add(ParameterSpec.builder(Throwable.class, "failure").build());
    elements.forEach(
        position -> context.add(dropper(types.parameters.get(position), ClassName.OBJECT)));
    return context;
  }

  @Override
  TypeName input(JavaType type) {
    return types.names.of(type);
  }

  @Override
  TypeName result(Instance instance) {
    return ClassName.get(Throwable.class);
  }

  @Override
  CodeBlock element(int position, CodeBlock value) {
    return CodeBlock.of(
        "$T.<$T>drop(failure, $N, $L)",
        Dropping.class,
        types.parameters.get(position),
        context(List.of(position)).get(1),
        value);
  }

  @Override
  CodeBlock absent() {
    return Code.statement("return failure");
  }

  @Override
  CodeBlock empty(Step step) {
    return absent();
  }

  @Override
  CodeBlock product(Step step, Declaration.Constructor constructor, String variable) {
    List<CodeBlock> drops = drops(step, constructor, constructor.components(), variable);
    CodeBlock.Builder body = CodeBlock.builder();
    for (int i = 0; i < drops.size(); i++) {
      body.addStatement(i + 1 < drops.size() ? "failure = $L" : "return $L", drops.get(i));
    }
    return drops.isEmpty() ? absent() : body.build();
  }

  @Override
  CodeBlock down(
      Step step,
      Declaration.Constructor constructor,
      List<Declaration.Component> components,
      String variable) {
    return drops(step, constructor, components, variable).stream()
        .map(each -> Code.statement("failure = $L", each))
        .collect(CodeBlock.joining(""));
  }

  @Override
  CodeBlock up(
      Step step,
      Declaration.Constructor constructor,
      List<Declaration.Component> earlier,
      List<Declaration.Component> later,
      String variable) {
    return down(step, constructor, later, variable);
  }

  private List<CodeBlock> drops(
      Step step,
      Declaration.Constructor constructor,
      List<Declaration.Component> components,
      String variable) {
    List<CodeBlock> drops = new ArrayList<>();
    for (Declaration.Component component : components) {
      Instance part = step.instance().part(constructor, component);
      if (!component.borrowed() && !plan.elementsOf(part.form()).isEmpty()) {
        drops.add(visit(step, part, Code.read(variable, component)));
      }
    }
    return drops;
  }

  @Override
  boolean loopsOver(TypeForm.Container.Kind kind) {
    return kind != TypeForm.Container.Kind.ARRAY;
  }

  @Override
  CodeBlock container(Step step, TypeForm.Container container) {
    Instance item = step.instance().item();
    if (container.kind() == TypeForm.Container.Kind.OPTIONAL) {
      return Code.statement(
          "return value.isEmpty() ? failure : $L", visit(step, item, CodeBlock.of("value.get()")));
    }
    boolean iterable = container.listing().isPresent() && !container.isMap();
    CodeBlock items =
        CodeBlock.of("$T.$L(value)", Dropping.class, iterable ? "snapshotOf" : "snapshot");
    CodeBlock drop = Code.statement("failure = $L", visit(step, item, CodeBlock.of("item")));
    return Code.each(input(item.type()), "item", items, drop).toBuilder().add(absent()).build();
  }
}
