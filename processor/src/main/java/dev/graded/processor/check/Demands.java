package dev.graded.processor.check;

import com.sun.source.tree.Tree;
import dev.graded.Requires;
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
final class Demands {
  private final Body body;
  private final Source source;
  private final Program program;

  Demands(Body body) {
    this.body = body;
    this.source = body.source;
    this.program = body.program;
  }

  void check(Invocation call) {
    if (call.contract().requirements.isEmpty()) {
      return;
    }
    Bindings bindings = bind(call);
    for (Requirement declared : call.contract().requirements) {
      declared.with(
          variable -> {
            TypeMirror bound = bindings.found.get(variable.element());
            if (bound != null) {
              program.grades.requireGrade(bound, call.at(), source);
            }
            return variable;
          });
      refuseUnless(call, declared.text(), bindings.apply(declared, program.grades));
    }
  }

  private Bindings bind(Invocation call) {
    ExecutableElement method = call.contract().method;
    List<TypeMirror> parameters = Mirrors.typesOf(method.getParameters());
    Bindings bindings = new Bindings(program.types);
    bindings.match(Mirrors.typesOf(method.getTypeParameters()), call.explicit());
    bindings.match(parameters, call.inferred());
    // In a lambda's result, javac leaves the signature as it was declared.
    bindings.forgetUnsolved();
    TypeMirror owner = call.contract().owner.asType();
    if (call.receiverType() != null) {
      bindings.match(owner, call.receiverType());
    } else {
      for (Element outer = body.self; outer != null; outer = outer.getEnclosingElement()) {
        if (outer instanceof TypeElement) {
          bindings.match(owner, outer.asType());
        }
      }
    }
    bindings.match(parameters, call.given());
    bindings.match(method.getReturnType(), call.result());
    return bindings;
  }

  /** Reports the requirement that was {@code declared} so, unless it holds as it stands here. */
  void refuseUnless(Invocation call, String declared, Requirement here) {
    if (body.facts.entail(here.use(), here.grade())) {
      return;
    }
    String reason =
        Annotations.value(call.contract().method, Requires.class, "because")
                    instanceof String because
                && !because.isEmpty()
            ? " Reason: " + because + (because.endsWith(".") ? "" : ".")
            : "";
    String what = call.contract().title() + boxesOf(call);
    String grade = here.grade().text();
    String use = words(here.use());
    if (here.use() instanceof Term.Known && here.grade() instanceof Term.Known) {
      source.report(call.at(), Misuse.REQUIREMENT_UNMET, what, declared, grade, use, reason);
    } else {
      source.report(
          call.at(), Misuse.REQUIREMENT_UNPROVED, what, declared, grade, use, here.text(), reason);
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
            .filter(tree -> !(source.element(tree) instanceof TypeElement))
            .filter(tree -> program.reach.concerns(source.type(tree)))
            .map(tree -> Syntax.name(tree, ""))
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(" and "));
    return names.isEmpty() ? "" : " on " + names;
  }
}
