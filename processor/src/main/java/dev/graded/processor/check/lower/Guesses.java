package dev.graded.processor.check.lower;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Conventions;
import dev.graded.processor.check.contract.JavaTypes;
import dev.graded.processor.check.contract.Word;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * What strict code assumes of a call where no annotation or contract says who owns a resource. A
 * false alarm costs more than a miss, so most guesses cancel a debt.
 */
final class Guesses {
  /** Whether a call takes over an argument that its type says it only looks at. */
  enum Keeps {
    NO,
    PERHAPS,
    /** As {@link #PERHAPS}, but not if it throws, as then there is no object to keep it. */
    IF_IT_RETURNS,
    /** The result is a resource, and ending that may end the argument. */
    IN_ITS_RESULT
  }

  private final Context context;
  private final Catalog catalog;

  Guesses(Context context) {
    this.context = context;
    this.catalog = context.catalog();
  }

  /** Whether a method may be called on an unmarked resource that is closed. */
  static boolean onlyAsks(Contract contract) {
    return Conventions.asks(contract.name()) && contract.method().getThrownTypes().isEmpty();
  }

  /** Whether a method that takes any closeable seems to close it at once, rather than keep it. */
  static boolean disposes(Contract contract) {
    return !contract.isConstructor()
        && contract.method().getReturnType().getKind() == TypeKind.VOID
        && !Conventions.keepsArgument(contract.name());
  }

  /** Whether an unmarked resource is passed as a supertype that has no close, and is no task. */
  boolean onlyLooks(Contract.Parameter parameter, Operand argument) {
    return parameter.declared() == Contract.Declared.UNCLOSEABLE
        && parameter.runs() == null
        && argument.is(Budget.Kind.RESOURCE)
        && argument.is(Budget.Trait.UNMARKED);
  }

  Keeps keeps(Invocation call, int index, Operand argument) {
    Contract contract = call.contract();
    Contract.Parameter parameter = contract.parameter(index);
    boolean looked =
        parameter.declared() == Contract.Declared.CLOSEABLE
            || onlyLooks(parameter, argument)
            || (parameter.declared() == Contract.Declared.OBJECT
                && argument.is(Budget.Trait.UNMARKED));
    boolean said =
        parameter.uses() != null
            || (parameter.effect() != null
                && !(parameter.effect() == Word.WRAPS && call.isOnSelf()));
    if (!context.isStrict() || !looked || said) {
      return Keeps.NO;
    }
    if (seemsToTake(contract) || closesParameter(contract, index)) {
      return Keeps.PERHAPS;
    }
    boolean wraps =
        parameter.declared() == Contract.Declared.CLOSEABLE
            && catalog.classes().isCloseable(call.result());
    if (!wraps && !makesAnObject(call)) {
      return Keeps.NO;
    }
    if (argument.variable().kind() == Variable.Kind.TEMPORARY
        || (call.isOnSelf() && contract.isConstructor())) {
      return Keeps.PERHAPS;
    }
    return wraps && context.budget(call.result()) != null
        ? Keeps.IN_ITS_RESULT
        : Keeps.IF_IT_RETURNS;
  }

  // A method that only keeps its argument has no reason to declare an exception.
  private static boolean seemsToTake(Contract contract) {
    return Conventions.closes(contract.name())
        || (Conventions.keepsArgument(contract.name())
            && contract.method().getThrownTypes().isEmpty());
  }

  /** Whether the call is a constructor, or a static method that gives an instance of its class. */
  private boolean makesAnObject(Invocation call) {
    Contract contract = call.contract();
    return contract.isConstructor()
        || (JavaTypes.isStatic(contract.method())
            && !JavaTypes.inJdk(contract.owner())
            && catalog.ancestry().of(call.result()).contains(contract.owner()));
  }

  /** Who answers for a result whose type only strict code tracks. */
  Ownership ownership(Invocation call, Budget budget, List<@Nullable Operand> arguments) {
    Contract contract = call.contract();
    ExecutableElement method = contract.method();
    boolean resource = budget.kind() == Budget.Kind.RESOURCE;
    boolean generic = isGeneric(method);
    if ((generic && (budget.is(Budget.Trait.UNMARKED) || !contract.isOfBox()))
        || (!resource && JavaTypes.inJdk(contract.owner()))
        || givesAField(contract)
        || isNamedAfterItsType(contract)) {
      return Ownership.SHARED;
    }
    if (Conventions.lendsResult(contract.name())) {
      // A stream that is asked for by a key, or what may fail to be got, is likely opened for us.
      boolean opens = isByteStream(call.result()) || !method.getThrownTypes().isEmpty();
      return opens && resource && !method.getParameters().isEmpty()
          ? Ownership.UNCLEAR
          : Ownership.SHARED;
    }
    if (!resource) {
      return budget.is(Budget.Trait.UNMARKED) && !JavaTypes.isStatic(method)
          ? Ownership.SHARED
          : Ownership.OWNED;
    }
    if (mayBeReceiver(call) || mayBeAView(call, arguments) || isLookUp(call) || isAnonymous(call)) {
      return Ownership.UNCLEAR;
    }
    if (closesNothing(call)) {
      return Ownership.SHARED;
    }
    boolean child =
        !contract.isConstructor()
            && !JavaTypes.isStatic(method)
            && !JavaTypes.inJdk(contract.owner())
            && catalog.classes().isCloseable(receiverType(call));
    return child ? Ownership.ATTACHED : Ownership.OWNED;
  }

  /**
   * Whether the result may be what someone put in. A factory's own variable with a bound is not.
   */
  private boolean isGeneric(ExecutableElement method) {
    return method.getReturnType() instanceof TypeVariable variable
        && !(method.getTypeParameters().contains(variable.asElement())
            && catalog.classes().isCloseable(variable)
            && method.getParameters().stream()
                .noneMatch(each -> JavaTypes.mentions(each.asType(), variable)));
  }

  /** Whether the method may be a fluent one, by its types. */
  boolean mayBeReceiver(Invocation call) {
    Contract contract = call.contract();
    return !contract.isConstructor()
        && !JavaTypes.isStatic(contract.method())
        && catalog.ancestry().isSubtype(receiverType(call), call.result());
  }

  private TypeMirror receiverType(Invocation call) {
    return call.receiverType() != null ? call.receiverType() : context.self().asType();
  }

  /** Whether the result is made from resources, of which none was made for it alone. */
  private boolean mayBeAView(Invocation call, List<@Nullable Operand> arguments) {
    boolean given = false;
    for (int i = 0; i < arguments.size(); i++) {
      Operand argument = arguments.get(i);
      if (call.contract().parameter(i).declared() == Contract.Declared.CLOSEABLE
          && call.contract().parameter(i).effect() == null) {
        given = true;
        if (argument != null
            && argument.variable().kind() == Variable.Kind.TEMPORARY
            && (argument.ownership().isOwned()
                || (argument.variable().declaration().site() instanceof TreeSite site
                    && site.tree() instanceof NewClassTree))) {
          return false;
        }
      }
    }
    return given;
  }

  /** Whether a new stream inherits its close from the JDK's, which does nothing. */
  private boolean closesNothing(Invocation call) {
    ExecutableElement close =
        call.contract().isConstructor() ? catalog.closeOf(call.result()) : null;
    return close != null && isByteStreamClass(JavaTypes.owner(close));
  }

  /** Whether a method looks like an accessor, as {@code DataChannel channel()} does. */
  private static boolean isNamedAfterItsType(Contract contract) {
    ExecutableElement method = contract.method();
    return method.getParameters().isEmpty()
        && method.getThrownTypes().isEmpty()
        && !JavaTypes.isStatic(method)
        && !JavaTypes.inJdk(contract.owner())
        && method.getReturnType() instanceof DeclaredType type
        && Conventions.isWordOf(contract.name(), type.asElement().getSimpleName().toString());
  }

  /** An anonymous class is mostly a callback, unless it extends one of the JDK's resources. */
  private static boolean isAnonymous(Invocation call) {
    return call.at() instanceof NewClassTree creation
        && creation.getClassBody() != null
        && (!JavaTypes.inJdk(call.contract().owner()) || creation.getArguments().isEmpty());
  }

  /** A method that is only called get either builds its result, or looks it up. */
  private static boolean isLookUp(Invocation call) {
    return Conventions.getsUnnamed(call.contract().name());
  }

  private boolean isByteStream(TypeMirror type) {
    return catalog.ancestry().of(type).stream().anyMatch(Guesses::isByteStreamClass);
  }

  private static boolean isByteStreamClass(Element type) {
    return JavaTypes.named(type, "java.io.InputStream")
        || JavaTypes.named(type, "java.io.OutputStream");
  }

  // A method of the same class is never read from a class file, so its code can be looked at.
  private @Nullable MethodTree code(Contract contract) {
    MethodTree tree = context.source().declaration(contract.method(), context.self());
    return tree == null || tree.getBody() == null ? null : tree;
  }

  /**
   * Whether a method of this class closes its parameter, or gives it to something that may keep it.
   */
  private boolean closesParameter(Contract contract, int index) {
    MethodTree code = code(contract);
    if (code == null) {
      return false;
    }
    List<? extends VariableElement> parameters = contract.method().getParameters();
    Element parameter = parameters.get(Math.min(index, parameters.size() - 1));
    Predicate<Tree> isIt =
        tree ->
            tree instanceof IdentifierTree name
                && name.getName().equals(parameter.getSimpleName())
                && parameter.equals(context.element(tree));
    return Syntax.contains(
        code.getBody(),
        tree -> {
          if (tree instanceof MethodInvocationTree call) {
            boolean receives = isIt.test(Objects.requireNonNullElse(Syntax.qualifier(call), call));
            Contract callee =
                receives || call.getArguments().stream().anyMatch(isIt)
                    ? context.callee(call)
                    : null;
            return callee != null && (receives ? callee.consumes() : seemsToTake(callee));
          }
          if (tree instanceof TryTree attempt) {
            return attempt.getResources().stream().anyMatch(each -> Syntax.contains(each, isIt));
          }
          return tree instanceof AssignmentTree store && isIt.test(store.getExpression());
        });
  }

  /** Whether a method of this class returns a field, as one that opens a resource lazily does. */
  private boolean givesAField(Contract contract) {
    MethodTree code = code(contract);
    return code != null
        && Syntax.contains(
            code.getBody(),
            tree ->
                tree instanceof ReturnTree exit
                    && exit.getExpression() != null
                    && context.element(exit.getExpression()) instanceof VariableElement field
                    && field.getKind() == ElementKind.FIELD);
  }
}
