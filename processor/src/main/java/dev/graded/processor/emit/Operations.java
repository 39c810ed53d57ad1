package dev.graded.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.graded.Borrowed;
import dev.graded.Combinator;
import dev.graded.Dropper;
import dev.graded.Shape;
import dev.graded.Shaped;
import dev.graded.Unit;
import dev.graded.grade.Meet;
import dev.graded.processor.derive.Plan;
import dev.graded.runtime.Derived;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes the derived methods that run over the subject's layout. */
record Operations(Plan plan) {
  List<MethodSpec> of(Combinator combinator) {
    Signatures types = new Signatures(plan);
    return switch (combinator) {
      case PUSH ->
          List.of(
              types
                  .push(boxed(types))
                  .addStatement(
                      "return $T.push($L, box, /* shows= */ $L, /* product= */ $L)",
                      Derived.class,
                      layout(),
                      plan.shows(),
                      plan.product())
                  .build());
      case PULL -> pulls(types);
      case DROP -> List.of(drop(types));
      case COPY_SHAPE -> List.of(copyShape(types));
      case MAP -> List.of(map(types));
    };
  }

  MethodSpec shapeOf() {
    Signatures types = new Signatures(plan);
    return types
        .method("shapeOf", List.of())
        .returns(Shape.class)
        .addJavadoc("The outline of {@code value}, which holds none of its data.\n")
        .addParameter(
            ParameterSpec.builder(types.self(), "value").addAnnotation(Borrowed.class).build())
        .addStatement("return $T.shapeOf($L, value)", Derived.class, layout())
        .build();
  }

  private CodeBlock layout() {
    return CodeBlock.of("$T.INSTANCE", LayoutEmitter.className(plan.subject()));
  }

  private static TypeName boxed(Signatures types) {
    return types.withElements(i -> Signatures.box(types.grade, types.parameters.get(i)));
  }

  private List<MethodSpec> pulls(Signatures types) {
    CodeBlock body = CodeBlock.of("return $T.pull($L, value)", Derived.class, layout());
    MethodSpec pull =
        types
            .pull("pull", List.of(types.grade), types.grade, boxed(types))
            .addStatement(body)
            .build();
    if (plan.elements().size() < 2) {
      return List.of(pull);
    }
    List<TypeVariableName> grades = new ArrayList<>(List.of(types.grade));
    while (grades.size() < plan.elements().size()) {
      grades.add(types.names.fresh("R" + (grades.size() + 1)));
    }
    TypeName meet = grades.get(grades.size() - 1);
    for (int i = grades.size() - 2; i >= 0; i--) {
      meet = TypeNames.apply(Meet.class, grades.get(i), meet);
    }
    TypeName input =
        types.withElements(
            i -> Signatures.box(grades.get(plan.elements().indexOf(i)), types.parameters.get(i)));
    return List.of(pull, types.pull("pullMeet", grades, meet, input).addStatement(body).build());
  }

  private MethodSpec drop(Signatures types) {
    MethodSpec.Builder method =
        types
            .method("drop", List.of())
            .addParameter(types.self(), "value")
            .addJavadoc(
                "Disposes of {@code value}, left to right. Goes on after a failure, then throws the first\nand suppresses the rest.\n");
    TypeVariableName failure = types.names.fresh("X").withBounds(Exception.class);
    StringBuilder droppers = new StringBuilder();
    for (int position : plan.elements()) {
      TypeVariableName element = types.parameters.get(position);
      method.addParameter(
          TypeNames.apply(
              Dropper.class,
              WildcardTypeName.supertypeOf(element),
              WildcardTypeName.subtypeOf(failure)),
          "drop" + element.name());
      droppers.append(", drop").append(element.name());
    }
    if (!plan.elements().isEmpty()) {
      method.addTypeVariable(failure).addException(failure);
    }
    plan.failures().forEach(thrown -> method.addException(types.names.of(thrown)));
    return method.addStatement("$T.drop($L, value$L)", Derived.class, layout(), droppers).build();
  }

  private MethodSpec copyShape(Signatures types) {
    MethodSpec.Builder method =
        types
            .method("copyShape", List.of())
            .addParameter(types.self(), "value")
            .addJavadoc("The very value that was given, beside its shape.\n");
    if (plan.elements().isEmpty()) {
      return method
          .returns(TypeNames.apply(Shaped.class, ClassName.get(Shape.class), types.self()))
          .addStatement("return new $T<>(shapeOf(value), value)", Shaped.class)
          .build();
    }
    return method
        .returns(
            TypeNames.apply(
                Shaped.class, types.withElements(i -> ClassName.get(Unit.class)), types.self()))
        .addStatement("return $T.copyShape($L, value)", Derived.class, layout())
        .build();
  }

  private MethodSpec map(Signatures types) {
    MethodSpec.Builder method =
        types
            .method("map", List.of())
            .addParameter(types.self(), "value")
            .addJavadoc("Applies to each element its function, left to right.\n");
    List<TypeName> results = new ArrayList<>();
    StringBuilder functions = new StringBuilder();
    for (int position : plan.elements()) {
      TypeVariableName element = types.parameters.get(position);
      TypeVariableName result =
          types.names.fresh(element.name() + "2").withBounds(element.bounds());
      results.add(result);
      method
          .addTypeVariable(result)
          .addParameter(
              TypeNames.apply(
                  Function.class,
                  WildcardTypeName.supertypeOf(element),
                  WildcardTypeName.subtypeOf(result)),
              "map" + element.name());
      functions.append(", map").append(element.name());
    }
    return method
        .returns(types.withElements(i -> results.get(plan.elements().indexOf(i))))
        .addStatement("return $T.map($L, value$L)", Derived.class, layout(), functions)
        .build();
  }
}
