package dev.graded.processor.check.lower;

import com.sun.source.tree.Tree;
import dev.graded.Requires;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.JavaTypes;
import dev.graded.processor.check.contract.Objections;
import dev.graded.processor.check.contract.TypeArguments;
import dev.graded.processor.check.proof.Requirement;
import dev.graded.processor.check.proof.Term;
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
final class RequirementChecks {
  private final Context context;
  private final Catalog catalog;

  RequirementChecks(Context context) {
    this.context = context;
    this.catalog = context.catalog();
  }

  void check(Invocation call) {
    if (call.contract().requirements().isEmpty()) {
      return;
    }
    TypeArguments arguments = bind(call);
    for (Requirement declared : call.contract().requirements()) {
      declared.with(
          variable -> {
            TypeMirror bound = arguments.of(variable);
            if (bound != null) {
              catalog.grades().requireGrade(bound, context.at(call.at()));
            }
            return variable;
          });
      refuseUnless(call, declared.text(), arguments.apply(declared, catalog.grades()));
    }
  }

  private TypeArguments bind(Invocation call) {
    ExecutableElement method = call.contract().method();
    List<TypeMirror> parameters = JavaTypes.typesOf(method.getParameters());
    TypeArguments arguments = new TypeArguments(catalog.types());
    arguments.match(JavaTypes.typesOf(method.getTypeParameters()), call.explicit());
    arguments.match(parameters, call.inferred());
    // In a lambda's result, javac leaves the signature as it was declared.
    arguments.forgetUnsolved();
    TypeMirror owner = call.contract().owner().asType();
    if (call.receiverType() != null) {
      arguments.match(owner, call.receiverType());
    } else {
      for (Element outer = context.self(); outer != null; outer = outer.getEnclosingElement()) {
        if (outer instanceof TypeElement) {
          arguments.match(owner, outer.asType());
        }
      }
    }
    arguments.match(parameters, call.given());
    arguments.match(method.getReturnType(), call.result());
    return arguments;
  }

  /** Reports the requirement that was {@code declared} so, unless it holds as it stands here. */
  void refuseUnless(Invocation call, String declared, Requirement here) {
    if (context.assumed().entail(here.use(), here.grade())) {
      return;
    }
    String reason =
        Annotations.value(call.contract().method(), Requires.class, "because")
                    instanceof String because
                && !because.isEmpty()
            ? " Reason: " + because + (because.endsWith(".") ? "" : ".")
            : "";
    String what = call.contract().title() + boxesOf(call);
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
        Stream.<Tree>concat(Stream.ofNullable(call.receiver()), call.arguments().stream())
            .filter(tree -> !(context.element(tree) instanceof TypeElement))
            .filter(tree -> catalog.budgets(false).concern(context.type(tree)))
            .map(tree -> Syntax.name(tree, ""))
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(" and "));
    return names.isEmpty() ? "" : " on " + names;
  }
}
