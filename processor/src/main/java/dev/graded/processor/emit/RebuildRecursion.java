package dev.graded.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.graded.Box;
import dev.graded.Combinator;
import dev.graded.Unit;
import dev.graded.processor.derive.Instance;
import dev.graded.processor.emit.Delegation.Step;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Lint;
import dev.graded.processor.model.Listing;
import dev.graded.processor.model.TypeForm;
import dev.graded.runtime.Rebuilding;
import dev.graded.runtime.Refill;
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
  private final Rules rules;

  RebuildRecursion(Signatures types, Combinator combinator, FormEmitter forms, Rules rules) {
    super(types, combinator, forms);
    this.rules = rules;
  }

  @Override
  List<TypeVariableName> variables(List<Integer> elements) {
    return rules.variables(elements);
  }

  @Override
  List<ParameterSpec> context(List<Integer> elements) {
    // Map takes a function for each element; the others have one parameter for all of them.
    return rules.context(combinator == Combinator.MAP ? elements : elements.subList(0, 1));
  }

  @Override
  TypeName input(JavaType type) {
    return rules.input(type);
  }

  @Override
  TypeName result(Instance instance) {
    if (!(instance.form() instanceof TypeForm.Container)) {
      return rules.output(instance.type());
    }
    List<JavaType> arguments = new ArrayList<>(instance.arguments());
    arguments.set(arguments.size() - 1, instance.item().type());
    return rules.output(((JavaType.Named) instance.type()).with(arguments));
  }

  @Override
  CodeBlock element(int position, CodeBlock value) {
    return switch (combinator) {
      case PUSH ->
          CodeBlock.of(
              "$T.<$T, $T>of(grade, $L)",
              Box.class,
              types.grade,
              types.parameters.get(position),
              value);
      case PULL -> CodeBlock.of("pulling.<$T>take($L)", types.parameters.get(position), value);
      case MAP -> CodeBlock.of("$N.apply($L)", context(List.of(position)).get(0), value);
      default -> CodeBlock.of("$T.UNIT", Unit.class);
    };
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

  /**
   * Java makes a record before it works out the arguments. Across a recursive call, HotSpot must
   * then clear the record first and tell the collector of each store, so there the parts come
   * first.
   */
  @Override
  CodeBlock product(Step step, Declaration.Constructor constructor, String variable) {
    boolean recursive =
        step.deep() && constructor.components().stream().anyMatch(each -> plan.isDeep(each.form()));
    CodeBlock.Builder body = CodeBlock.builder();
    Scope locals = locals(variable);
    List<CodeBlock> arguments = new ArrayList<>();
    for (Declaration.Component component : constructor.components()) {
      CodeBlock copy = copy(step, constructor, component, variable);
      Instance part = step.instance().part(constructor, component);
      arguments.add(
          recursive && !plan.elementsOf(part.form()).isEmpty()
              ? declare(body, locals, component, part, copy)
              : copy);
    }
    CodeBlock made =
        recursive
            ? make(step, constructor, arguments)
            : Code.construct(rules.output(step.instance().typeOf(constructor)), arguments);
    return body.addStatement("return $L", made).build();
  }

  private Scope locals(String beside) {
    Scope locals = locals();
    locals.newName(beside);
    return locals;
  }

  /** Adds to {@code body} a local variable for the copy of a component, and gives its name. */
  private CodeBlock declare(
      CodeBlock.Builder body,
      Scope locals,
      Declaration.Component component,
      Instance part,
      CodeBlock value) {
    String name = locals.newVariable(Delegation.lowerFirst(component.name()));
    body.addStatement("$T $L = $L", rules.output(part.type()), name, value);
    return Code.text(name);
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
    Scope locals = locals(variable);
    Map<String, CodeBlock> done = new HashMap<>();
    for (Declaration.Component component : later) {
      done.put(component.name(), copy(step, constructor, component, variable));
    }
    for (int i = earlier.size() - 1; i >= 0; i--) {
      Declaration.Component component = earlier.get(i);
      Instance part = step.instance().part(constructor, component);
      done.put(
          component.name(), declare(body, locals, component, part, CodeBlock.of("stack.pop()")));
    }
    List<CodeBlock> arguments = new ArrayList<>();
    for (Declaration.Component component : constructor.components()) {
      arguments.add(done.getOrDefault(component.name(), CodeBlock.of("result")));
    }
    return body.addStatement("result = $L", make(step, constructor, arguments)).build();
  }

  /** A record of parts that are mostly in variables, and so need no line each. */
  private CodeBlock make(
      Step step, Declaration.Constructor constructor, List<CodeBlock> arguments) {
    return CodeBlock.of(
        "new $T($Z$L)", rules.output(step.instance().typeOf(constructor)), Code.list(arguments));
  }

  private CodeBlock copy(
      Step step,
      Declaration.Constructor constructor,
      Declaration.Component component,
      String variable) {
    Instance part = step.instance().part(constructor, component);
    CodeBlock value = Code.read(variable, component);
    return plan.elementsOf(part.form()).isEmpty() ? value : visit(step, part, value);
  }

  @Override
  boolean loopsOver(TypeForm.Container.Kind kind) {
    return kind != TypeForm.Container.Kind.ARRAY && kind != TypeForm.Container.Kind.COLLECTION;
  }

  @Override
  CodeBlock container(Step step, TypeForm.Container container) {
    Instance item = step.instance().item();
    TypeForm.Container.Kind kind = container.kind();
    return switch (kind) {
      case LISTED -> refill(step, item, container.listing().orElseThrow());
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

  private CodeBlock refill(Step step, Instance item, Listing listing) {
    return CodeBlock.builder()
        .addStatement(
            "$T result = $T.$L.open(value)",
            Refill.class,
            LayoutEmitter.className(plan.subject()),
            forms.listed.nameOf(listing))
        .add(inPlace(step, item))
        .addStatement("return result.finish()")
        .build();
  }

  /** Replaces each item of {@code result}. */
  private CodeBlock inPlace(Step step, Instance item) {
    // A unit takes the place of an element without a look at it, and so without the cast.
    if (combinator != Combinator.COPY_SHAPE || !(item.form() instanceof TypeForm.Parameter)) {
      types.lints.add(Lint.UNCHECKED);
    }
    return CodeBlock.builder()
        .beginControlFlow("for (int i = 0; i < result.size(); i++)")
        .addStatement(
            "result.set(i, $L)",
            visit(step, item, CodeBlock.of("($T) result.get(i)", input(item.type()))))
        .endControlFlow()
        .build();
  }

  /** A function may change the container, so map works in a copy. */
  private CodeBlock mappedItems(Step step, Instance item, TypeForm.Container.Kind kind) {
    types.castsRaw();
    return CodeBlock.builder()
        .addStatement("$T<$T> result = $T.copy(value)", List.class, Object.class, Rebuilding.class)
        .add(inPlace(step, item))
        .add(
            kind == TypeForm.Container.Kind.SET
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

  private CodeBlock items(Step step, Instance item, TypeForm.Container.Kind kind) {
    return CodeBlock.builder()
        .addStatement(
            "$1T<$2T> result = new $3T<$2T>(value.size())",
            List.class,
            rules.output(item.type()),
            ArrayList.class)
        .add(
            Code.each(
                input(item.type()),
                "item",
                Code.VALUE,
                Code.statement("result.add($L)", visit(step, item, CodeBlock.of("item")))))
        .add(
            kind == TypeForm.Container.Kind.SET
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
