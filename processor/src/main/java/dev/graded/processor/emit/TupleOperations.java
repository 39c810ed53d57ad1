package dev.graded.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.graded.Box;
import dev.graded.grade.Grade;
import dev.graded.processor.derive.Plan;
import dev.graded.runtime.Pulling;
import dev.graded.runtime.Pushing;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes push and pull between a type with no element and its boxed twin. */
final class TupleOperations {
  private final Signatures types;
  private final BoxedFamily family;

  TupleOperations(Plan plan, BoxedFamily family) {
    this.types = new Signatures(plan);
    this.family = family;
  }

  List<MethodSpec> push() {
    List<MethodSpec> methods = new ArrayList<>();
    methods.add(
        types
            .push(family.type())
            .addStatement(
                "return $T.push(box, /* shows= */ $L, /* product= */ $L,$W(value, grade) -> ($T) boxed(value, grade))",
                Pushing.class,
                types.plan.shows(),
                types.plan.product(),
                family.type())
            .build());
    ParameterSpec grade =
        ParameterSpec.builder(
                TypeNames.apply(Grade.class, WildcardTypeName.subtypeOf(Object.class)), "grade")
            .build();
    List<Case> cases = new ArrayList<>();
    family
        .twins()
        .forEach(
            (constructor, twin) ->
                cases.add(
                    new Case(
                        TypeNames.raw(constructor.type()),
                        CodeBlock.of(
                            "new $T($L)",
                            twin,
                            constructor.constants().isPresent()
                                ? CodeBlock.of("value")
                                : constructor.components().stream()
                                    .map(
                                        each ->
                                            CodeBlock.of(
                                                "$T.of(grade, value.$L())", Box.class, each.name()))
                                    .collect(CodeBlock.joining(",$W"))))));
    methods.addAll(dispatch("boxed", grade, cases));
    return methods;
  }

  List<MethodSpec> pull() {
    List<MethodSpec> methods = new ArrayList<>();
    methods.add(
        types
            .pull("pull", List.of(types.grade), types.grade, family.type())
            .addStatement("$T pulling = new $T()", Pulling.class, Pulling.class)
            .addStatement("return pulling.finish(($T) unboxed(value, pulling))", types.self())
            .build());
    List<Case> cases = new ArrayList<>();
    family
        .twins()
        .forEach(
            (constructor, twin) ->
                cases.add(
                    new Case(
                        twin,
                        constructor.constants().isPresent()
                            ? CodeBlock.of("value.value()")
                            : CodeBlock.of(
                                "new $T($L)",
                                TypeNames.raw(constructor.type()),
                                constructor.components().stream()
                                    .map(
                                        each ->
                                            CodeBlock.of(
                                                "($T) pulling.<$T>take(value.$L())",
                                                types.names.of(each.erasure()),
                                                Object.class,
                                                each.name()))
                                    .collect(CodeBlock.joining(",$W"))))));
    methods.addAll(
        dispatch("unboxed", ParameterSpec.builder(Pulling.class, "pulling").build(), cases));
    return methods;
  }

  private record Case(ClassName input, CodeBlock result) {}

  /** One method for each constructor, so that none grows too large. */
  private static List<MethodSpec> dispatch(String name, ParameterSpec context, List<Case> cases) {
    MethodSpec.Builder choice = helper(name, ClassName.OBJECT, context);
    List<MethodSpec> methods = new ArrayList<>();
    NameAllocator names = new NameAllocator();
    for (Case each : cases) {
      MethodSpec method =
          helper(names.newName(name + each.input().simpleName()), each.input(), context)
              .addStatement("return $L", each.result())
              .build();
      methods.add(method);
      choice.addStatement(
          "if (value instanceof $T) return $N(($T) value, $N)",
          each.input(),
          method,
          each.input(),
          context);
    }
    methods.add(0, choice.addStatement("return null").build());
    return methods;
  }

  private static MethodSpec.Builder helper(String name, TypeName input, ParameterSpec context) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(Object.class)
        .addParameter(input, "value")
        .addParameter(context);
  }
}
