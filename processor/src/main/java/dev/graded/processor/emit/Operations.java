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
import dev.graded.Shape;
import dev.graded.Shaped;
import dev.graded.Unit;
import dev.graded.grade.Meet;
import dev.graded.processor.derive.Plan;
import dev.graded.runtime.Derived;
import dev.graded.runtime.Dropping;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * Writes the public methods of each combinator. A direct one is followed by its recursion; any
 * other hands the whole value to {@link Derived}.
 */
record Operations(Plan plan, FormEmitter forms) {
  List<MethodSpec> of(Combinator combinator, Signatures types) {
    return switch (combinator) {
      case PUSH -> push(types);
      case PULL -> pull(types);
      case DROP -> drop(types);
      case COPY_SHAPE -> copyShape(types);
      case MAP -> map(types);
    };
  }

  /** The methods that only look at a value, which every type can have. */
  List<MethodSpec> views(Signatures types) {
    return List.of(
        view(
            types,
            "shapeOf",
            Shape.class,
            "The outline of {@code value}, which holds none of its data.\n"),
        view(
            types,
            "redacted",
            String.class,
            "The text of {@code value}, with {@code _} for each leaf that is not {@code @Shown}.\n"));
  }

  private MethodSpec view(Signatures types, String name, Class<?> result, String javadoc) {
    return types
        .method(name, List.of())
        .returns(result)
        .addJavadoc(javadoc)
        .addParameter(
            ParameterSpec.builder(types.self, "value").addAnnotation(Borrowed.class).build())
        .addStatement("return $L", derived(name, "value"))
        .build();
  }

  private List<MethodSpec> push(Signatures types) {
    Rules rules = new Rules(types);
    for (int position : plan.elements()) {
      TypeName element = types.parameters.get(position);
      TypeName boxed = Signatures.box(types.grade, element);
      rules.add(position, element, boxed, List.of(types.grade), List.of(types.gradeParameter()));
    }
    MethodSpec.Builder method = types.push(rules.output());
    if (!plan.direct().contains(Combinator.PUSH)) {
      return List.of(
          method.addStatement("return $L", derived("push", "box, " + types.pushFlags())).build());
    }
    Recursion recursion = new RebuildRecursion(types, Combinator.PUSH, forms, rules);
    return with(recursion, method.addCode(types.pushing(rules.output(), recursion.start())));
  }

  private List<MethodSpec> pull(Signatures types) {
    Rules rules = new Rules(types);
    List<TypeVariableName> grades = new ArrayList<>();
    Rules alike = new Rules(types);
    for (int position : plan.elements()) {
      TypeVariableName grade =
          grades.isEmpty() ? types.grade : types.names.fresh("R" + (grades.size() + 1));
      grades.add(grade);
      TypeName element = types.parameters.get(position);
      alike.add(position, Signatures.box(types.grade, element), element, List.of(), List.of());
      rules.add(
          position,
          Signatures.box(grade, element),
          element,
          List.of(grade),
          List.of(Signatures.PULLING));
    }
    Recursion recursion = new RebuildRecursion(types, Combinator.PULL, forms, rules);
    CodeBlock body =
        types.pulling(
            types.grade, recursion.start(Collections.nCopies(grades.size(), types.grade)));
    MethodSpec.Builder pull =
        types.pull("pull", List.of(types.grade), types.grade, alike.input()).addCode(body);
    if (grades.size() < 2) {
      return with(recursion, pull);
    }
    TypeName meet = grades.get(grades.size() - 1);
    for (int i = grades.size() - 2; i >= 0; i--) {
      meet = TypeNames.apply(Meet.class, grades.get(i), meet);
    }
    return with(
        recursion,
        pull,
        types
            .pull("pullMeet", grades, meet, rules.input())
            .addCode(types.pulling(meet, recursion.start())));
  }

  private List<MethodSpec> drop(Signatures types) {
    MethodSpec.Builder method =
        types.onValue(
            "drop",
            "Disposes of {@code value}, left to right. Goes on after a failure, then throws the first\nand suppresses the rest.\n");
    TypeVariableName failure = types.names.fresh("X").withBounds(Exception.class);
    List<ParameterSpec> droppers =
        plan.elements().stream()
            .map(i -> DropRecursion.dropper(types.parameters.get(i), failure))
            .toList();
    if (!droppers.isEmpty()) {
      method.addParameters(droppers).addTypeVariable(failure).addException(failure);
    }
    plan.failures().forEach(thrown -> method.addException(types.names.of(thrown)));
    if (!plan.direct().contains(Combinator.DROP)) {
      return List.of(method.addStatement(derived("drop", "value" + Code.passOn(droppers))).build());
    }
    if (droppers.isEmpty()) {
      return List.of(method.addComment("It holds nothing to dispose of.").build());
    }
    Recursion recursion = new DropRecursion(types, forms);
    return with(
        recursion,
        requireEach(method, droppers)
            .addStatement("$T failure = null", Throwable.class)
            .addStatement("$T.throwIfAny($L)", Dropping.class, recursion.start()));
  }

  private List<MethodSpec> copyShape(Signatures types) {
    Rules rules = new Rules(types);
    for (int position : plan.elements()) {
      rules.add(
          position,
          types.parameters.get(position),
          ClassName.get(Unit.class),
          List.of(),
          List.of());
    }
    TypeName shape = plan.elements().isEmpty() ? ClassName.get(Shape.class) : rules.output();
    TypeName shaped = TypeNames.apply(Shaped.class, shape, types.self);
    MethodSpec.Builder method =
        types
            .onValue("copyShape", "The very value that was given, beside its shape.\n")
            .returns(shaped);
    if (plan.elements().isEmpty()) {
      return List.of(method.addStatement("return new $T(shapeOf(value), value)", shaped).build());
    }
    Recursion recursion = new RebuildRecursion(types, Combinator.COPY_SHAPE, forms, rules);
    return with(
        recursion, method.addStatement("return new $T($L, value)", shaped, recursion.start()));
  }

  private List<MethodSpec> map(Signatures types) {
    Rules rules = new Rules(types);
    for (int position : plan.elements()) {
      TypeVariableName element = types.parameters.get(position);
      TypeVariableName result =
          types.names.fresh(element.name() + "2").withBounds(element.bounds());
      TypeName function =
          TypeNames.apply(
              Function.class,
              WildcardTypeName.supertypeOf(element),
              WildcardTypeName.subtypeOf(result));
      String name = Scope.besideGenerated("map" + element.name());
      rules.add(
          position,
          element,
          result,
          List.of(result),
          List.of(ParameterSpec.builder(function, name).build()));
    }
    List<ParameterSpec> functions = rules.context(plan.elements());
    MethodSpec.Builder method =
        types
            .onValue("map", "Applies to each element its function, left to right.\n")
            .addTypeVariables(rules.variables(plan.elements()))
            .addParameters(functions)
            .returns(rules.output());
    if (!plan.direct().contains(Combinator.MAP)) {
      return List.of(
          method
              .addStatement("return $L", derived("map", "value" + Code.passOn(functions)))
              .build());
    }
    Recursion recursion = new RebuildRecursion(types, Combinator.MAP, forms, rules);
    return with(
        recursion, requireEach(method, functions).addStatement("return $L", recursion.start()));
  }

  private CodeBlock derived(String method, String arguments) {
    return CodeBlock.of(
        "$T.$L($T.INSTANCE, $L)",
        Derived.class,
        method,
        LayoutEmitter.className(plan.subject()),
        arguments);
  }

  private static MethodSpec.Builder requireEach(
      MethodSpec.Builder method, List<ParameterSpec> parameters) {
    parameters.forEach(each -> method.addStatement("$T.require($N)", Derived.class, each));
    return method;
  }

  private static List<MethodSpec> with(Recursion recursion, MethodSpec.Builder... entries) {
    List<MethodSpec> methods = new ArrayList<>();
    for (MethodSpec.Builder entry : entries) {
      methods.add(entry.build());
    }
    methods.addAll(recursion.methods());
    return methods;
  }
}
