package dev.graded.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.graded.Box;
import dev.graded.Requires;
import dev.graded.processor.derive.Plan;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** The types and the opening of each derived method of one subject. */
final class Signatures {
  final Plan plan;
  final TypeNames names;
  final TypeVariableName grade;
  final List<TypeVariableName> parameters;

  Signatures(Plan plan) {
    this.plan = plan;
    this.names = new TypeNames(plan.subject(), plan.subject().declaration().parameters());
    this.parameters = names.declared();
    this.grade = names.fresh("R");
  }

  /** The subject at its own parameters. */
  TypeName self() {
    return withElements(parameters::get);
  }

  /** The subject with each element replaced, by position. */
  TypeName withElements(IntFunction<TypeName> replacement) {
    return TypeNames.apply(
        TypeNames.raw(plan.subject().declaration().type()),
        IntStream.range(0, parameters.size())
            .mapToObj(i -> plan.elements().contains(i) ? replacement.apply(i) : parameters.get(i))
            .toList());
  }

  static TypeName box(TypeName grade, TypeName contents) {
    return TypeNames.apply(Box.class, grade, contents);
  }

  MethodSpec.Builder method(String name, List<TypeVariableName> grades) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addTypeVariables(grades)
        .addTypeVariables(parameters);
  }

  MethodSpec.Builder push(TypeName result) {
    MethodSpec.Builder method =
        method("push", List.of(grade))
            .returns(result)
            .addParameter(box(grade, WildcardTypeName.subtypeOf(self())), "box")
            .addJavadoc("Moves {@code box} into one box for each part, at the same grade.\n\n");
    if (!plan.shows()) {
      return method.addJavadoc(
          "<p>Needs nothing of the grade, since the result shows nothing of the value.\n");
    }
    return method
        .addJavadoc(
            "<p>Needs a grade that allows exactly one use and has no label, since the result shows\nthe value's structure.\n")
        .addAnnotation(
            AnnotationSpec.builder(Requires.class)
                .addMember("value", "$S", "1 <= " + grade.name())
                .addMember(
                    "because",
                    "$S",
                    "the result shows the structure of the " + plan.subject().simpleName())
                .build());
  }

  MethodSpec.Builder pull(
      String name, List<TypeVariableName> grades, TypeName resultGrade, TypeName input) {
    return method(name, grades)
        .returns(box(resultGrade, self()))
        .addParameter(input, "value")
        .addJavadoc(
            "Moves every box into one, at the meet of what remains in them.\n\n<p>Refused, with every box left as it was, if one is spent or null, a bounded one occurs\ntwice, or there is no meet.\n");
  }
}
