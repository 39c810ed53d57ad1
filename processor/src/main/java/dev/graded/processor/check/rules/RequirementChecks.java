package dev.graded.processor.check.rules;

import dev.graded.Requires;
import dev.graded.processor.check.contract.Objections;
import dev.graded.processor.check.contract.Requirements;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.proof.Requirement;
import dev.graded.processor.check.proof.Term;
import dev.graded.processor.check.types.JavaTypes;
import dev.graded.processor.check.types.TypeArguments;
import dev.graded.processor.message.Misuse;
import dev.graded.processor.read.Annotations;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Checks {@code @Requires} at a call, with the grades that the call has. */
final class RequirementChecks extends Rule implements CallRule {
  RequirementChecks(Steps emit) {
    super(emit);
  }

  /** Those of a box are left to {@link BoxCalls}, since the solver proves most of them. */
  @Override
  public void returned(Invocation call) {
    if (!call.contract.isOfBox()) {
      check(call);
    }
  }

  void check(Invocation call) {

    if (call.contract.requirements().isEmpty()) {
      return;
    }
    TypeArguments arguments = bind(call);
    for (Requirement declared : call.contract.requirements()) {
      declared.with(
          variable -> {
            TypeMirror bound = Requirements.bound(variable, arguments);
            if (bound != null) {
              catalog.grades().requireGrade(bound, context.at(call.at()));
            }
            return variable;
          });
      refuseUnless(call, declared.text(), Requirements.at(declared, arguments, catalog.grades()));
    }
  }

  private TypeArguments bind(Invocation call) {
    ExecutableElement method = call.contract.method();
    List<TypeMirror> parameters = JavaTypes.typesOf(method.getParameters());
    TypeArguments arguments = new TypeArguments(catalog.types());
    arguments.match(JavaTypes.typesOf(method.getTypeParameters()), call.op.explicit());
    arguments.match(parameters, call.op.inferred().get());
    // In a lambda's result, javac leaves the signature as it was declared.
    arguments.forgetUnsolved();
    TypeMirror owner = call.contract.owner().asType();
    Temp receiver = call.op.receiver();
    if (receiver != null || (call.contract.isConstructor() && !call.op.onSelf())) {
      arguments.match(owner, receiver != null ? receiver.type() : call.resultType());
    } else {
      for (Element outer = context.self(); outer != null; outer = outer.getEnclosingElement()) {
        if (outer instanceof TypeElement) {
          arguments.match(owner, outer.asType());
        }
      }
    }
    arguments.match(parameters, call.argumentTypes());
    arguments.match(method.getReturnType(), call.resultType());
    return arguments;
  }

  /** Reports the requirement that was {@code declared} so, unless it holds as it stands here. */
  void refuseUnless(Invocation call, String declared, Requirement here) {
    if (context.assumed().entail(here.use(), here.grade())) {
      return;
    }
    String reason =
        Annotations.value(call.contract.method(), Requires.class, "because")
                    instanceof String because
                && !because.isEmpty()
            ? " Reason: " + because + (because.endsWith(".") ? "" : ".")
            : "";
    String what = call.contract.title() + boxesOf(call);
    String grade = here.grade().text();
    String use = words(here.use());
    Objections objections = context.at(call.at());
    if (here.use() instanceof Term.Known && here.grade() instanceof Term.Known) {
      objections.add(Misuse.REQUIREMENT_UNMET, what, declared, grade, use, reason);
    } else {
      objections.add(Misuse.REQUIREMENT_UNPROVED, what, declared, grade, use, here.text(), reason);
    }
  }

  private static String words(Term use) {
    return switch (use.text()) {
      case "0" -> "leaving it unused";
      case "1" -> "exactly one use with no clearance";
      case "2" -> "exactly two uses with no clearance";
      default -> use.text();
    };
  }

  private String boxesOf(Invocation call) {
    String names =
        Stream.concat(Stream.ofNullable(call.op.receiver()), call.op.arguments().stream())
            .filter(
                value ->
                    value.kind() != Temp.Kind.TYPE_NAME
                        && catalog.budgets(false).concern(value.type()))
            .map(value -> value.at().text(""))
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(" and "));
    return names.isEmpty() ? "" : " on " + names;
  }
}
