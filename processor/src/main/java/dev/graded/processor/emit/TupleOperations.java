package dev.graded.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.graded.Box;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Lint;
import dev.graded.runtime.Pulling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes push and pull between a type with no element and its boxed twin. */
final class TupleOperations {
  /** One direction between a constructor and its twin. */
  private record Case(TypeName input, String name, CodeBlock result) {}

  private final Signatures types;
  private final BoxedFamily family;

  /** Indices and hidden parameters are beyond Java's types, so a type with any goes raw. */
  private final boolean typed;

  TupleOperations(Signatures types, BoxedFamily family) {
    this.types = types;
    this.family = family;
    this.typed =
        types.parameters.isEmpty()
            && family.twins().keySet().stream().allMatch(each -> each.parameters().isEmpty());
    if (!typed) {
      types.castsRaw();
    }
  }

  List<MethodSpec> push() {
    MethodSpec.Builder push =
        types
            .push(family.type())
            .addCode(types.pushing(start(family.type(), "boxed(value, grade)")));
    return methods(
        push, helper(types.self(), family.type(), types.gradeParameter()), "boxed", this::boxing);
  }

  List<MethodSpec> pull() {
    MethodSpec.Builder pull =
        types
            .pull("pull", List.of(types.grade), types.grade, family.type())
            .addStatement("$1T pulling = new $1T()", Pulling.class)
            .addStatement(
                "return pulling.finish($1L, () -> $1L)",
                start(types.self(), "unboxed(value, pulling)"));
    return methods(
        pull, helper(family.type(), types.self(), Signatures.PULLING), "unboxed", this::unboxing);
  }

  private CodeBlock start(TypeName result, String call) {
    return typed ? CodeBlock.of(call) : CodeBlock.of("($T) $L", result, call);
  }

  private Case boxing(Declaration.Constructor constructor, TypeName twin) {
    List<CodeBlock> boxes =
        constructor.components().stream()
            .map(each -> CodeBlock.of("$T.of(grade, value.$L())", Box.class, each.name()))
            .collect(Collectors.toCollection(ArrayList::new));
    constructor.opaque().ifPresent(it -> boxes.add(CodeBlock.of("$T.of(grade, value)", Box.class)));
    return new Case(
        TypeNames.raw(constructor.type()),
        constructor.name(),
        CodeBlock.of(
            "new $T($L)",
            twin,
            constructor.constants().isPresent() ? "value" : Code.arguments(boxes)));
  }

  private Case unboxing(Declaration.Constructor constructor, TypeName twin) {
    if (constructor.opaque().isPresent()) {
      return new Case(twin, constructor.name(), CodeBlock.of("pulling.take(value.value())"));
    }
    List<CodeBlock> parts = new ArrayList<>();
    for (Declaration.Component each : constructor.components()) {
      // Casting to the exact erasures picks the canonical constructor among overloads.
      boolean cast = !typed || constructor.overloaded();
      if (cast) {
        types.lints.add(Lint.CAST);
      }
      if (cast && TypeNames.isGeneric(each.type())) {
        types.lints.add(Lint.UNCHECKED);
      }
      parts.add(
          !cast
              ? CodeBlock.of("pulling.take(value.$L())", each.name())
              : CodeBlock.of(
                  "($T) ($T) pulling.take(value.$L())",
                  types.names.of(each.erasure()),
                  Object.class,
                  each.name()));
    }
    return new Case(
        twin,
        constructor.name(),
        constructor.constants().isPresent()
            ? CodeBlock.of("value.value()")
            : CodeBlock.of("new $T($L)", TypeNames.raw(constructor.type()), Code.arguments(parts)));
  }

  /** A sum has one method for each constructor, so that none grows too large. */
  private List<MethodSpec> methods(
      MethodSpec.Builder entry,
      BiFunction<String, Optional<TypeName>, MethodSpec.Builder> helper,
      String name,
      BiFunction<Declaration.Constructor, TypeName, Case> direction) {
    List<MethodSpec> methods = new ArrayList<>();
    MethodSpec.Builder choice = helper.apply(name, Optional.empty());
    TypeName input = choice.build().parameters().get(0).type();
    Scope names = new Scope();
    family
        .twins()
        .forEach(
            (constructor, twin) -> {
              Case each =
                  direction.apply(
                      constructor, typed ? TypeNames.apply(twin, List.of(types.grade)) : twin);
              // Java 17 allows no pattern that always matches.
              if (each.input().equals(input)) {
                choice.addCode(
                    Code.when(
                        CodeBlock.of("value != null"), Code.statement("return $L", each.result())));
                return;
              }
              MethodSpec method =
                  helper
                      .apply(names.newName(name + each.name()), Optional.of(each.input()))
                      .addStatement("return $L", each.result())
                      .build();
              methods.add(method);
              choice.addStatement(
                  "if (value instanceof $T it) return $N(it, $N)",
                  each.input(),
                  method,
                  method.parameters().get(1));
            });
    methods.addAll(0, List.of(entry.build(), choice.addStatement("return null").build()));
    return methods;
  }

  /** Opens a method by its name, and by its input if that is one constructor. */
  private BiFunction<String, Optional<TypeName>, MethodSpec.Builder> helper(
      TypeName input, TypeName result, ParameterSpec context) {
    return (name, constructor) ->
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addTypeVariable(types.grade)
            .returns(typed ? result : ClassName.OBJECT)
            .addParameter(constructor.orElse(typed ? input : ClassName.OBJECT), "value")
            .addParameter(context);
  }
}
