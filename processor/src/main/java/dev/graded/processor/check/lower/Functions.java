package dev.graded.processor.check.lower;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Annotated;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Conventions;
import dev.graded.processor.check.contract.JavaTypes;
import dev.graded.processor.check.contract.OverrideRules;
import dev.graded.processor.check.contract.TypeArguments;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.message.Misuse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Methods, lambdas and method references: their parameters, and what becomes of their results. */
final class Functions {
  private final Context context;
  private final Catalog catalog;
  private final BodyBuilder builder;
  private final Emitter emit;
  private final Locals locals;
  private final Secrets secrets;
  private final Deferral deferral;
  private final Calls calls;
  private final Walker walker;

  Functions(
      Context context,
      BodyBuilder builder,
      Emitter emit,
      Locals locals,
      Secrets secrets,
      Deferral deferral,
      Calls calls,
      Walker walker) {
    this.context = context;
    this.catalog = context.catalog();
    this.builder = builder;
    this.emit = emit;
    this.locals = locals;
    this.secrets = secrets;
    this.deferral = deferral;
    this.calls = calls;
    this.walker = walker;
  }

  /** A method with a body. It runs {@code times} times for what it captures. */
  void method(MethodTree tree, ExecutableElement element, Usage times) {
    Contract contract = catalog.contract(element);
    deferral.run(
        times,
        result ->
            walker.each(
                result, each -> emit.use(onReturn(contract, each), walker.evaluate(each), each)),
        () -> {
          parameters(tree.getParameters(), contract, Purpose.PLAIN);
          walker.statement(tree.getBody());
          if (storesUnseen(tree, element)) {
            for (VariableTree parameter : tree.getParameters()) {
              Operand value = locals.get(context.element(parameter));
              emit.use(
                  Act.MOVE,
                  value == null || value.ownership().isBorrowed() ? null : value,
                  parameter);
            }
          }
        });
  }

  private Act onReturn(Contract contract, Tree result) {
    if (contract.result() == Word.LENT) {
      return Act.LOOK;
    }
    boolean getter =
        contract.field() != null
            || (context.isStrict() && Conventions.lendsResult(contract.name()));
    return getter
            && context.element(result) instanceof VariableElement field
            && field.getKind() == ElementKind.FIELD
        ? Act.IGNORE
        : Act.MOVE;
  }

  // A compact or implicit canonical constructor has no statement that stores its parameters. Every
  // other constructor of a record assigns its fields or calls this(...).
  private boolean storesUnseen(MethodTree method, ExecutableElement element) {
    Element record = JavaTypes.owner(element);
    return element.getKind() == ElementKind.CONSTRUCTOR
        && record.getKind() == ElementKind.RECORD
        && !Syntax.contains(
            method.getBody(),
            tree -> {
              Tree target = tree instanceof MethodInvocationTree ? tree : Syntax.written(tree);
              Element member = target == null ? null : context.element(target);
              return member != null
                  && record.equals(member.getEnclosingElement())
                  && member.getKind() != ElementKind.METHOD
                  && !JavaTypes.isStatic(member);
            });
  }

  /** Declares parameters, which also answer to the contract of the method that they implement. */
  private void parameters(
      List<? extends VariableTree> trees, @Nullable Contract contract, Purpose purpose) {
    for (int i = 0; i < trees.size(); i++) {
      VariableTree tree = trees.get(i);
      Element element = context.element(tree);
      Contract.Parameter promised = contract == null ? null : contract.parameter(i);
      Usage mark =
          promised != null && promised.uses() != null
              ? promised.uses()
              : element == null ? null : Annotated.uses(element);
      Ownership ownership =
          element != null && Annotated.borrowed(element)
              ? Ownership.BORROWED
              : ownership(promised, purpose);
      Operand parameter =
          locals.declare(
              tree, Variable.Kind.PARAMETER, mark, ownership, "", builder.scope(), false);
      locals.declareFlag(tree);
      receive(parameter, purpose, tree);
    }
  }

  private void receive(@Nullable Operand parameter, Purpose purpose, Tree at) {
    if (parameter != null) {
      if (parameter.budget() != null) {
        emit.assign(parameter, true, List.of(), at);
      }
      secrets.carry(parameter, parameter.type(), purpose.secret(), at);
    }
  }

  private static Ownership ownership(Contract.@Nullable Parameter promised, Purpose purpose) {
    if (promised == null || purpose.arguments().isBorrowed()) {
      return purpose.arguments();
    }
    if (promised.onlyLooks()) {
      return promised.effect() == Word.BORROWS ? Ownership.BORROWED : Ownership.VISITED;
    }
    return promised.effect() == Word.WRAPS && promised.chosen()
        ? Ownership.WRAPPED
        : purpose.arguments();
  }

  void lambda(LambdaExpressionTree tree, Purpose purpose) {
    ExecutableElement method = catalog.ancestry().function(context.type(tree));
    Contract contract = method == null ? null : catalog.contract(method);
    Tree code = tree.getBody();
    boolean dropsResult = method != null && method.getReturnType().getKind() == TypeKind.VOID;
    Purpose inner = purpose.stubbed() ? purpose : Purpose.PLAIN;
    Consumer<Tree> result =
        value ->
            walker.each(value, each -> give(walker.evaluate(each, inner), contract, purpose, each));
    if (contract != null) {
      checkParameters(tree, contract, purpose);
    }
    deferral.run(
        purpose.runs(),
        result,
        () -> {
          parameters(tree.getParameters(), contract, purpose);
          if (!(code instanceof ExpressionTree)) {
            walker.statement(code);
          } else if (dropsResult) {
            walker.evaluate(code, inner);
          } else {
            result.accept(code);
          }
        });
  }

  private void give(
      @Nullable Operand result, @Nullable Contract implemented, Purpose purpose, Tree at) {
    boolean shown = purpose.result() == Act.SHOW;
    if (shown) {
      secrets.show(result, "the method that gets this function", at);
    }
    boolean lent = implemented != null && implemented.result() == Word.LENT;
    emit.use(lent ? Act.LOOK : shown ? Act.MOVE : purpose.result(), result, at);
  }

  /**
   * Holds a lambda to the rules for overrides. Where only a type argument makes a parameter
   * tracked, the function may be meant for values that stay where they are, unless its caller is
   * known.
   */
  private void checkParameters(LambdaExpressionTree tree, Contract promised, Purpose purpose) {
    OverrideRules rules = new OverrideRules(catalog);
    List<? extends VariableElement> declared = promised.method().getParameters();
    for (int i = 0; i < Math.min(declared.size(), tree.getParameters().size()); i++) {
      VariableTree parameter = tree.getParameters().get(i);
      Element element = context.element(parameter);
      if (element != null
          && Annotated.byGraded(element)
          && !promised.parameter(i).onlyLooks()
          && (purpose.handsOver()
              || (context.isStrict() && purpose.arguments() == Ownership.OWNED)
              || promised.parameter(i).uses() != null
              || rules.isOwed(declared.get(i).asType()))) {
        rules
            .breach(element, promised.parameter(i))
            .ifPresent(
                why ->
                    context
                        .at(parameter)
                        .add(Misuse.OVERRIDE_WEAKENS, "this lambda", promised.title(), why));
      }
    }
  }

  /** A method reference is the lambda that makes its call. */
  void reference(MemberReferenceTree tree, Purpose purpose) {
    Tree qualifier = tree.getQualifierExpression();
    Operand bound = walker.evaluate(qualifier);
    ExecutableElement target = catalog.ancestry().function(context.type(tree));
    if (target == null
        || !(context.element(tree) instanceof ExecutableElement method)
        || !(context.type(tree) instanceof DeclaredType function)
        || !(catalog.types().asMemberOf(function, target) instanceof ExecutableType signature)) {
      return;
    }
    List<? extends TypeMirror> given = signature.getParameterTypes();
    Element named = context.element(qualifier);
    boolean constructs = method.getKind() == ElementKind.CONSTRUCTOR;
    boolean unbound =
        !constructs
            && !JavaTypes.isStatic(method)
            && !given.isEmpty()
            && (named instanceof TypeElement || named instanceof TypeParameterElement);
    TypeMirror receiverType = unbound ? given.get(0) : constructs ? null : context.type(qualifier);
    List<? extends TypeMirror> passed = given.subList(unbound ? 1 : 0, given.size());
    boolean dropsResult = signature.getReturnType().getKind() == TypeKind.VOID;
    TypeMirror result = signature.getReturnType();
    if (dropsResult || method.getReturnType().getKind().isPrimitive()) {
      result = constructs ? context.type(qualifier) : returned(method, receiverType, passed);
    }
    Invocation call =
        new Invocation(
            catalog.contract(method, named),
            unbound ? null : qualifier,
            receiverType,
            List.of(),
            passed,
            context.source().types(tree.getTypeArguments()),
            List.of(),
            result,
            tree);
    Contract implemented = catalog.contract(target);
    deferral.run(
        purpose.runs(),
        never -> {},
        () -> {
          List<@Nullable Operand> arguments = new ArrayList<>();
          for (int i = 0; i < given.size(); i++) {
            arguments.add(argument(tree, given.get(i), implemented.parameter(i), purpose));
          }
          Operand receiver = unbound ? arguments.remove(0) : bound;
          Operand value = calls.perform(call, receiver, arguments, null);
          if (!dropsResult && value != null && !value.is(Budget.Kind.UNSEEN)) {
            give(value, implemented, purpose, tree);
          }
        });
  }

  private Operand argument(
      MemberReferenceTree tree, TypeMirror type, Contract.Parameter promised, Purpose purpose) {
    Variable.Declaration declaration =
        locals.describe(
            "the argument of " + tree.getName(),
            Variable.Kind.PARAMETER,
            type,
            promised.uses(),
            ownership(promised, purpose),
            "",
            tree);
    Operand argument = emit.declare(declaration, type, builder.scope());
    receive(argument, purpose, tree);
    return argument;
  }

  /** The type of a result that the functional interface drops, so that javac does not show it. */
  private TypeMirror returned(
      ExecutableElement method, @Nullable TypeMirror receiver, List<? extends TypeMirror> given) {
    TypeArguments arguments = new TypeArguments(catalog.types());
    if (receiver != null) {
      arguments.match(JavaTypes.owner(method).asType(), receiver);
    }
    arguments.match(JavaTypes.typesOf(method.getParameters()), given);
    return arguments.substitute(method.getReturnType());
  }
}
