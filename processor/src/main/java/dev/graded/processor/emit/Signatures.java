package dev.graded.processor.emit;

import static dev.graded.processor.emit.Code.call;
import static dev.graded.processor.emit.Code.generic;
import static dev.graded.processor.emit.Code.list;
import static dev.graded.processor.emit.Code.returning;
import static dev.graded.processor.emit.Code.statement;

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

/** The types and the opening of each derived method of one subject, for one file. */
final class Signatures {
  static final Parameter PULLING = new Parameter(Imports.name(Pulling.class), "pulling");

  final Plan plan;
  final TypeNames names;
  final Variable grade;
  final List<Variable> parameters;

  /** The subject at its own parameters. */
  final String self;

  /** What the code that is written with these signatures may be warned of. */
  final Set<Lint> lints = EnumSet.noneOf(Lint.class);

  Signatures(Plan plan, TypeNames names) {
    this.plan = plan;
    this.names = names;
    this.parameters = names.declared();
    this.grade = names.fresh("R");
    this.self =
        generic(TypeNames.raw(plan.subject().declaration().type()), Variable.names(parameters));
  }

  /** Notes that the code goes through a raw type. */
  void castsRaw() {
    lints.addAll(List.of(Lint.RAW_TYPES, Lint.UNCHECKED));
  }

  /** The name of the subject's parameter at {@code position}. */
  String parameter(int position) {
    return parameters.get(position).name();
  }

  /** The subject's parameters that {@code type} mentions, and those that their bounds may. */
  List<Variable> parametersFor(JavaType type) {
    Set<String> mentioned = new HashSet<>();
    for (JavaType part : TypeNames.partsOf(List.of(type))) {
      if (part instanceof JavaType.Variable variable) {
        mentioned.add(variable.name());
      }
    }
    boolean anyFixed = false;
    for (int i = 0; i < parameters.size(); i++) {
      anyFixed |= mentioned.contains(modelName(i)) && !plan.elements().contains(i);
    }
    List<Variable> needed = new ArrayList<>();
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

  Parameter gradeParameter() {
    return new Parameter(generic(Grade.class, grade.name()), "grade");
  }

  String pushFlags() {
    return "/* shows= */ " + plan.shows() + ", /* product= */ " + plan.product();
  }

  /** The body of a push, around the expression that rebuilds {@code value} at {@code grade}. */
  String pushing(String result) {
    String lambda = "(" + self + " value, " + gradeParameter().type() + " grade) -> " + result;
    return returning(call(Pushing.class, "push", "box, " + pushFlags() + ",\n" + lambda));
  }

  /** The body of a pull, around the expression that rebuilds {@code value} with {@code pulling}. */
  String pulling(String result) {
    String layout = LayoutEmitter.instance(plan.subject());
    return statement(
            PULLING.type() + " pulling = new " + PULLING.type() + "(" + layout + ", value)")
        + returning("pulling.finish(" + result + ")");
  }

  static String box(String grade, String contents) {
    return generic(Box.class, grade, contents);
  }

  Method method(String result, String name, List<Variable> grades) {
    return new Method("public static", result, name).variables(grades).variables(parameters);
  }

  Method onValue(String result, String name, String javadoc) {
    return method(result, name, List.of()).parameter(self, "value").javadoc(javadoc);
  }

  Method push(String result) {
    Method method =
        method(result, "push", List.of(grade))
            .parameter(box(grade.name(), "? extends " + self), "box");
    String summary = "Moves {@code box} into one box for each part, at the same grade.\n\n";
    if (!plan.shows()) {
      return method.javadoc(
          summary + "<p>Needs nothing of the grade, since the result shows nothing of the value.");
    }
    String because = "the result shows the structure of the " + plan.subject().simpleName();
    return method
        .javadoc(
            summary
                + "<p>Needs a grade that allows exactly one use and has no label, since the result shows\nthe value's structure.")
        .annotation(
            Imports.name(Requires.class)
                + "("
                + list(
                    List.of(
                        "value = " + Code.quoted("1 <= " + grade.name()),
                        "because = " + Code.quoted(because)))
                + ")");
  }

  Method pull(String name, List<Variable> grades, String resultGrade, String input) {
    return method(box(resultGrade, self), name, grades)
        .parameter(input, "value")
        .javadoc(
            "Moves every box into one, at the meet of what remains in them.\n\n<p>Refused, with every box left as it was, if one is spent or null, a bounded one occurs\ntwice, or there is no meet.");
  }
}
