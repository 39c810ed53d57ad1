package dev.graded.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.graded.Box;
import dev.graded.Requires;
import dev.graded.grade.Grade;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Lint;
import dev.graded.runtime.Pulling;
import dev.graded.runtime.Pushing;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The types and the opening of each derived method of one subject, for one file. */
final class Signatures {
  static final ParameterSpec PULLING = ParameterSpec.builder(Pulling.class, "pulling").build();

  final Plan plan;
  final TypeNames names;
  final TypeVariableName grade;
  final List<TypeVariableName> parameters;

  /** The subject at its own parameters. */
  final TypeName self;

  /** What the code that is written with these signatures may be warned of. */
  final Set<Lint> lints = EnumSet.noneOf(Lint.class);

  Signatures(Plan plan, TypeNames names) {
    this.plan = plan;
    this.names = names;
    this.parameters = names.declared();
    this.grade = names.fresh("R");
    this.self = TypeNames.apply(TypeNames.raw(plan.subject().declaration().type()), parameters);
  }

  /** Notes that the code goes through a raw type. */
  void castsRaw() {
    lints.addAll(List.of(Lint.RAW_TYPES, Lint.UNCHECKED));
  }

  /** The subject's parameters that {@code type} mentions, and those that their bounds may. */
  List<TypeVariableName> parametersFor(JavaType type) {
    Set<String> mentioned = new HashSet<>();
    for (JavaType part : JavaType.partsOf(List.of(type))) {
      if (part instanceof JavaType.Variable variable) {
        mentioned.add(variable.name());
      }
    }
    boolean anyFixed = false;
    for (int i = 0; i < parameters.size(); i++) {
      anyFixed |= mentioned.contains(modelName(i)) && !plan.elements().contains(i);
    }
    List<TypeVariableName> needed = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      if (mentioned.contains(modelName(i)) || (anyFixed && !plan.elements().contains(i))) {
        needed.add(parameters.get(i));
      }
    }
    return needed;
  }

  /** What the model calls the subject's parameter at {@code position}. */
  String modelName(int position) {
    return plan.subject().declaration().parameters().get(position).name();
  }

  ParameterSpec gradeParameter() {
    return ParameterSpec.builder(TypeNames.apply(Grade.class, grade), "grade").build();
  }

  String pushFlags() {
    return "/* shows= */ " + plan.shows() + ", /* product= */ " + plan.product();
  }

  /**
   * The body of a push, around the expression that rebuilds {@code value} at {@code grade} as an
   * {@code output}.
   */
  CodeBlock pushing(TypeName output, CodeBlock result) {
    // Javac would name an inherited type by its hidden owner, if it had to fill that in.
    CodeBlock parameters =
        plan.subject().apart()
            ? CodeBlock.of("$T value, $T grade", self, gradeParameter().type())
            : CodeBlock.of("value, grade");
    return Code.statement(
        "return $T.$L(\nbox, $L,\n($L) -> $L)",
        Pushing.class,
        Code.method(List.of(grade, self, output), "push"),
        pushFlags(),
        parameters,
        result);
  }

  /**
   * The body of a pull to the grade {@code meet}, around the expression that rebuilds {@code value}
   * with {@code pulling}.
   */
  CodeBlock pulling(TypeName meet, CodeBlock result) {
    return CodeBlock.builder()
        .addStatement(
            "$1T pulling = new $1T($2T.INSTANCE, value)",
            Pulling.class,
            LayoutEmitter.className(plan.subject()))
        .addStatement("return pulling.<$T, $T>finish($Z$L)", meet, self, result)
        .build();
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

  MethodSpec.Builder onValue(String name, String javadoc) {
    return method(name, List.of()).addParameter(self, "value").addJavadoc(javadoc);
  }

  MethodSpec.Builder push(TypeName result) {
    MethodSpec.Builder method =
        method("push", List.of(grade))
            .returns(result)
            .addParameter(box(grade, WildcardTypeName.subtypeOf(self)), "box")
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
        .returns(box(resultGrade, self))
        .addParameter(input, "value")
        .addJavadoc(
            "Moves every box into one, at the meet of what remains in them.\n\n<p>Refused, with every box left as it was, if one is spent or null, a bounded one occurs\ntwice, or there is no meet.\n");
  }
}
