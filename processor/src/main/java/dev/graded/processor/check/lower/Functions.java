package dev.graded.processor.check.lower;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.graded.processor.check.flow.Flow;
import dev.graded.processor.check.flow.Local;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.types.JavaTypes;
import dev.graded.processor.check.types.TypeArguments;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

/** Methods, initializers, lambdas and method references, each as a flow of its own. */
final class Functions extends Stage {
  private final Variables variables;

  Functions(Tools tools, Variables variables) {
    super(tools);
    this.variables = variables;
  }

  /** Null for a member that has no code. */
  @Nullable Flow member(Tree tree) {
    Element element = source.declared(tree);
    if (element != null) {
      flow.declares(
          source.site(tree),
          element instanceof ExecutableElement method ? method.getReturnType() : element.asType());
    }
    if (tree instanceof MethodTree method
        && method.getBody() != null
        && element instanceof ExecutableElement declared) {
      return function(Flow.Kind.METHOD, declared, tree, () -> method(method, declared));
    }
    if (tree instanceof VariableTree field
        && field.getInitializer() != null
        && element instanceof VariableElement declared) {
      return function(
          Flow.Kind.INITIALIZER,
          null,
          tree,
          () -> variables.write(declared, true, field.getInitializer(), field));
    }
    if (tree instanceof MethodTree method) {
      method.getParameters().forEach(this::local);
    }
    return tree instanceof BlockTree
        ? function(Flow.Kind.INITIALIZER, null, tree, () -> walker.statement(tree))
        : null;
  }

  Op innerClass(ClassTree type, @Nullable Temp instance) {
    flow.declares(source.site(type), source.type(type));
    List<Op> members = new ArrayList<>();
    for (Tree member : type.getMembers()) {
      if (member instanceof ClassTree nested) {
        members.add(innerClass(nested, null));
      } else if (!(instance != null
          && member instanceof MethodTree method
          && method.getName().contentEquals("<init>"))) {
        Optional.ofNullable(member(member)).ifPresent(code -> members.add(new Op.Code(code)));
      }
    }
    return new Op.InnerClass((TypeElement) requireNonNull(source.element(type)), instance, members);
  }

  private Flow function(
      Flow.Kind kind, @Nullable ExecutableElement method, Tree tree, Runnable code) {
    return new Flow(
        kind,
        method,
        source.site(tree),
        flow.apart(
            () -> {
              Exceptions.Handler handler = exceptions.catching(() -> jumps.function(code));
              flow.emit(new Op.Exit(Op.Way.END, null));
              for (Op.Way way : Exceptions.WAYS) {
                Set<TypeElement> classes = handler.arrive(way);
                if (!classes.isEmpty()) {
                  flow.emit(new Op.Exit(way, exceptions.onward(Op.Way.UNDECLARED, classes)));
                }
              }
            }));
  }

  private void method(MethodTree tree, ExecutableElement element) {
    parameters(tree.getParameters(), true);
    walker.statement(tree.getBody());
    if (storesUnseen(tree, element)) {
      List<VariableElement> fields = JavaTypes.components(JavaTypes.owner(element));
      for (int i = 0; i < Math.min(fields.size(), tree.getParameters().size()); i++) {
        VariableTree parameter = tree.getParameters().get(i);
        flow.emit(
            new Op.Keep(
                fields.get(i),
                flow.read(new Op.Read(temp(parameter), local(parameter).element(), null))));
      }
    }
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
              Element member = target == null ? null : source.element(target);
              return member != null
                  && record.equals(member.getEnclosingElement())
                  && member.getKind() != ElementKind.METHOD
                  && !JavaTypes.isStatic(member);
            });
  }

  /** Those of a lambda also answer to annotations elsewhere. */
  private void parameters(List<? extends VariableTree> trees, boolean ofAMethod) {
    int index = 0;
    for (VariableTree tree : trees) {
      Local local = local(tree);
      flow.emit(new Op.Parameter(index++, local));
      if (ofAMethod) {
        noteNumber(local);
      }
    }
  }

  Temp lambda(LambdaExpressionTree tree) {
    ExecutableElement method = source.hierarchy().function(source.type(tree));
    Tree body = tree.getBody();
    Flow code =
        function(
            Flow.Kind.LAMBDA,
            method,
            tree,
            () -> {
              parameters(tree.getParameters(), false);
              if (!(body instanceof ExpressionTree)) {
                walker.statement(body);
              } else if (method != null && method.getReturnType().getKind() == TypeKind.VOID) {
                Temp dropped = walker.evaluate(body);
                flow.pass(dropped, new Op.Mention(Op.Role.DROPPED, dropped));
              } else {
                walker.each(body, each -> flow.pass(each, new Op.Return(each)));
              }
            });
    return flow.give(new Op.Closure(temp(tree), code, true));
  }

  /** A method reference is the lambda that makes its call. */
  Temp reference(MemberReferenceTree tree) {
    Temp qualifier = walker.evaluate(tree.getQualifierExpression());
    ExecutableElement target = source.hierarchy().function(source.type(tree));
    if (target == null
        || !(source.element(tree) instanceof ExecutableElement method)
        || !(source.type(tree) instanceof DeclaredType function)
        || !(source.types().asMemberOf(function, target) instanceof ExecutableType signature)) {
      return temp(tree);
    }
    Flow code =
        function(Flow.Kind.REFERENCE, target, tree, () -> call(tree, qualifier, method, signature));
    return flow.give(
        new Op.Closure(temp(tree), code, tree.getQualifierExpression() instanceof IdentifierTree));
  }

  private void call(
      MemberReferenceTree tree,
      Temp qualifier,
      ExecutableElement method,
      ExecutableType signature) {
    Site at = source.site(tree);
    List<Temp> arguments = new ArrayList<>();
    for (TypeMirror type : signature.getParameterTypes()) {
      arguments.add(
          flow.give(new Op.Argument(flow.temp(type, at), arguments.size(), tree.getName())));
    }
    boolean constructs = method.getKind() == ElementKind.CONSTRUCTOR;
    Element named = source.element(tree.getQualifierExpression());
    boolean unbound =
        !constructs
            && !JavaTypes.isStatic(method)
            && !arguments.isEmpty()
            && (named instanceof TypeElement || named instanceof TypeParameterElement);
    Temp receiver = unbound ? arguments.remove(0) : constructs ? null : qualifier;
    boolean dropsResult = signature.getReturnType().getKind() == TypeKind.VOID;
    TypeMirror type = signature.getReturnType();
    if (method.getReturnType().getKind().isPrimitive()) {
      type = method.getReturnType();
    } else if (dropsResult) {
      type = constructs ? qualifier.type() : returned(method, receiver, arguments);
    }
    Temp result =
        flow.call(
            new Op.Call(
                flow.temp(type, at),
                Op.CallKind.REFERENCE,
                method,
                receiver,
                arguments,
                source.types(tree.getTypeArguments()),
                Invocations.NOT_SHOWN,
                exceptions.ofCall(method.getThrownTypes())));
    if (!dropsResult) {
      flow.pass(result, new Op.Return(result));
    }
  }

  /** The type of a result that the functional interface drops, so that javac does not show it. */
  private TypeMirror returned(ExecutableElement method, @Nullable Temp receiver, List<Temp> given) {
    TypeArguments arguments = new TypeArguments(source.types());
    if (receiver != null) {
      arguments.match(JavaTypes.owner(method).asType(), receiver.type());
    }
    arguments.match(
        JavaTypes.typesOf(method.getParameters()), given.stream().map(Temp::type).toList());
    return arguments.substitute(method.getReturnType());
  }
}
