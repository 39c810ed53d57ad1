package dev.graded.processor.check.lower;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.types.JavaTypes;
import java.util.List;
import java.util.function.Supplier;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Calls and constructions. */
final class Invocations extends Stage {
  static final Supplier<List<? extends TypeMirror>> NOT_SHOWN = List::of;

  Invocations(Tools tools) {
    super(tools);
  }

  Temp invoke(MethodInvocationTree tree) {
    Tree select = tree.getMethodSelect();
    if (!(source.element(select) instanceof ExecutableElement method)) {
      return unresolved(tree);
    }
    int earlier = flow.waitingReads();
    flow.beginOperands();
    Temp receiver =
        select instanceof MemberSelectTree qualified
            ? walker.evaluate(qualified.getExpression())
            : null;
    List<Temp> arguments = evaluate(tree.getArguments());
    Op.Call call =
        new Op.Call(
            temp(tree),
            Op.CallKind.INVOCATION,
            method,
            receiver,
            arguments,
            source.types(tree.getTypeArguments()),
            inferred(source, select),
            exceptions.ofCall(thrown(method, select)));
    if (earlier > 0 && call.onSelf()) {
      flow.overtake(earlier, null);
    }
    flow.endOperands();
    return flow.call(call);
  }

  // To give the type of a method's name javac copies its signature, which is slow and seldom
  // needed.
  private static Supplier<List<? extends TypeMirror>> inferred(Source source, Tree select) {
    return () ->
        source.type(select) instanceof ExecutableType type ? type.getParameterTypes() : List.of();
  }

  /** What a call declares. A variable that no argument binds to anything declares nothing. */
  private List<? extends TypeMirror> thrown(ExecutableElement method, Tree select) {
    List<? extends TypeMirror> declared = method.getThrownTypes();
    for (TypeMirror each : declared) {
      if (each.getKind() == TypeKind.TYPEVAR
          && source.type(select) instanceof ExecutableType signature) {
        return signature.getThrownTypes().stream()
            .filter(type -> !JavaTypes.is(type, "java.lang.RuntimeException"))
            .toList();
      }
    }
    return declared;
  }

  Temp create(NewClassTree tree) {
    if (tree.getEnclosingExpression() != null) {
      walker.mention(Op.Role.CONSULTED, tree.getEnclosingExpression());
    }
    if (!(source.element(tree) instanceof ExecutableElement declared)) {
      return unresolved(tree);
    }
    ClassTree anonymous = tree.getClassBody();
    ExecutableElement constructor =
        anonymous == null ? declared : superConstructor(anonymous, declared);
    flow.beginOperands();
    List<Temp> arguments = evaluate(tree.getArguments());
    flow.endOperands();
    Temp made =
        flow.call(
            new Op.Call(
                temp(tree),
                anonymous == null ? Op.CallKind.NEW : Op.CallKind.ANONYMOUS,
                constructor,
                null,
                arguments,
                source.types(tree.getTypeArguments()),
                NOT_SHOWN,
                exceptions.ofCall(constructor.getThrownTypes())));
    if (anonymous != null) {
      walker.innerClass(anonymous, made);
    }
    return made;
  }

  private Temp unresolved(Tree call) {
    flow.unresolved();
    return temp(call);
  }

  // The constructor that javac writes for an anonymous class only forwards, and has no annotations.
  private ExecutableElement superConstructor(ClassTree type, ExecutableElement constructor) {
    for (Tree member : type.getMembers()) {
      if (member instanceof MethodTree method
          && constructor.equals(source.element(member))
          && method.getBody().getStatements().get(0) instanceof ExpressionStatementTree first
          && source.element(first.getExpression()) instanceof ExecutableElement parent) {
        return parent;
      }
    }
    return constructor;
  }
}
