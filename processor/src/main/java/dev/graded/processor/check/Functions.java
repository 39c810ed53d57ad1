package dev.graded.processor.check;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import dev.graded.grade.Usage;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lambdas and method references. */
final class Functions {
  private final Body body;
  private final Source source;
  private final Program program;
  private final Mentions mentions;
  private final Flow flow;
  private final Calls calls;

  Functions(Body body, Mentions mentions, Flow flow, Calls calls) {
    this.body = body;
    this.source = body.source;
    this.program = body.program;
    this.mentions = mentions;
    this.flow = flow;
    this.calls = calls;
  }

  void lambda(LambdaExpressionTree tree, Usage runs) {
    ExecutableElement method = program.ancestry.function(source.type(tree));
    Tree code = tree.getBody();
    boolean dropsResult = method != null && method.getReturnType().getKind() == TypeKind.VOID;
    flow.function(
        runs,
        tree.getParameters(),
        method == null ? List.of() : method.getParameters(),
        body.argumentsOf(tree),
        () -> {
          if (!(code instanceof ExpressionTree)) {
            flow.statement(code);
          } else if (dropsResult) {
            mentions.place(code);
          } else {
            mentions.move(code);
          }
        });
  }

  /** A method reference is the lambda that makes its call. */
  void reference(MemberReferenceTree tree, Usage runs) {
    Tree qualifier = tree.getQualifierExpression();
    Place bound = mentions.place(qualifier);
    ExecutableElement target = program.ancestry.function(source.type(tree));
    if (target == null
        || !(source.element(tree) instanceof ExecutableElement method)
        || !(source.type(tree) instanceof DeclaredType function)
        || !(program.types.asMemberOf(function, target) instanceof ExecutableType signature)) {
      return;
    }
    List<? extends TypeMirror> given = signature.getParameterTypes();
    Element named = source.element(qualifier);
    boolean hasReceiver =
        method.getKind() == ElementKind.METHOD && !method.getModifiers().contains(Modifier.STATIC);
    boolean unbound =
        hasReceiver
            && !given.isEmpty()
            && (named instanceof TypeElement || named instanceof TypeParameterElement);
    boolean constructs = method.getKind() == ElementKind.CONSTRUCTOR;
    Invocation call =
        new Invocation(
            program.contract(method),
            unbound ? null : qualifier,
            unbound ? given.get(0) : constructs ? null : source.type(qualifier),
            List.of(),
            given.subList(unbound ? 1 : 0, given.size()),
            source.types(tree.getTypeArguments()),
            List.of(),
            signature.getReturnType(),
            tree);
    body.deferred(
        runs,
        () -> {
          Place receiver = bound;
          for (int i = 0; i < given.size(); i++) {
            String name = "the argument of " + tree.getName();
            List<Element> promise = List.of(target.getParameters().get(i));
            Place place = body.declare(name, given.get(i), promise, body.argumentsOf(tree), tree);
            body.emit(Event.Kind.ASSIGN, place, tree);
            if (unbound && i == 0) {
              receiver = place;
            } else {
              calls.pass(call, call.contract().parameter(unbound ? i - 1 : i), place);
            }
          }
          finish(call, hasReceiver, receiver, constructs ? source.type(qualifier) : null);
        });
  }

  private void finish(
      Invocation call, boolean hasReceiver, @Nullable Place receiver, @Nullable TypeMirror made) {
    Contract contract = call.contract();
    boolean dropsResult = call.result().getKind() == TypeKind.VOID;
    if (!contract.ofBox) {
      calls.demands.check(call);
    }
    if (contract.component != null) {
      Place part = mentions.field(receiver, contract.component, call.result(), call.at());
      if (!dropsResult && part != null && part.budget.kind() != Budget.Kind.UNSEEN) {
        body.emit(Event.Kind.MOVE, part, call.at());
      }
      return;
    }
    if (hasReceiver) {
      calls.receive(call, receiver);
    }
    if (dropsResult) {
      calls.result(call, made != null ? made : returned(call));
    } else {
      program.grades.validate(call.result(), call.at(), source);
    }
  }

  /** The type of a result that the functional interface drops, so that javac does not show it. */
  private TypeMirror returned(Invocation call) {
    ExecutableElement method = call.contract().method;
    Bindings bindings = new Bindings(program.types);
    if (call.receiverType() != null) {
      bindings.match(call.contract().owner.asType(), call.receiverType());
    }
    bindings.match(Mirrors.typesOf(method.getParameters()), call.given());
    return bindings.substitute(method.getReturnType());
  }
}
