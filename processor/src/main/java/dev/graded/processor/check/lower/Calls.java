package dev.graded.processor.check.lower;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Block;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.DerivedCode;
import dev.graded.processor.check.contract.JavaTypes;
import dev.graded.processor.check.contract.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Calls and constructions: the order in which their operands are evaluated and paid for. */
final class Calls {
  private final Context context;
  private final Source source;
  private final Catalog catalog;
  private final BodyBuilder builder;
  private final Emitter emit;
  private final Parts parts;
  private final Secrets secrets;
  private final Exceptions exceptions;
  private final Fields fields;
  private final Walker walker;
  private final RequirementChecks requirements;
  private final CallCosts costs;
  private final CallResults results;

  Calls(
      Context context,
      BodyBuilder builder,
      Emitter emit,
      Parts parts,
      Secrets secrets,
      Exceptions exceptions,
      Fields fields,
      Walker walker) {
    this.context = context;
    this.source = context.source();
    this.catalog = context.catalog();
    this.builder = builder;
    this.emit = emit;
    this.parts = parts;
    this.secrets = secrets;
    this.exceptions = exceptions;
    this.fields = fields;
    this.walker = walker;
    this.requirements = new RequirementChecks(context);
    Guesses guesses = new Guesses(context);
    this.results = new CallResults(context, builder, emit, parts, guesses);
    this.costs =
        new CallCosts(
            context, emit, secrets, new BoxCalls(context, emit, requirements), results, guesses);
  }

  @Nullable Operand invoke(MethodInvocationTree tree, Purpose purpose) {
    Tree select = tree.getMethodSelect();
    Tree receiver = Syntax.qualifier(tree);
    List<? extends Tree> arguments = tree.getArguments();
    if (!(source.element(select) instanceof ExecutableElement method)) {
      arguments.forEach(argument -> walker.use(Act.MOVE, argument));
      return null;
    }
    Contract mock = receiver == null ? null : context.callee(receiver);
    if (purpose.stubbed() || (mock != null && mock.result() == Word.MOCK)) {
      return rehearse(tree, purpose);
    }
    Contract contract =
        catalog.contract(method, receiver == null ? null : source.element(receiver));
    Invocation call =
        new Invocation(
            contract,
            receiver,
            receiver == null ? null : source.type(receiver),
            !contract.requirements().isEmpty() && source.type(select) instanceof ExecutableType type
                ? type.getParameterTypes()
                : List.of(),
            source.types(arguments),
            source.types(tree.getTypeArguments()),
            arguments,
            source.type(tree),
            tree);
    return complete(call, receiver == null ? null : walker.evaluate(receiver));
  }

  /** A call that a mock only records. It uses nothing, and nothing is owed for what it names. */
  private @Nullable Operand rehearse(MethodInvocationTree tree, Purpose purpose) {
    Tree receiver = Syntax.qualifier(tree);
    if (receiver != null) {
      emit.use(Act.IGNORE, walker.evaluate(receiver, purpose), receiver);
    }
    for (Tree argument : tree.getArguments()) {
      emit.use(Act.WAIVE, walker.evaluate(argument), argument);
    }
    exceptions.mayThrow();
    return results.nothing(source.type(tree), tree);
  }

  @Nullable Operand create(NewClassTree tree) {
    if (tree.getEnclosingExpression() != null) {
      walker.use(Act.TOUCH, tree.getEnclosingExpression());
    }
    if (!(source.element(tree) instanceof ExecutableElement constructor)) {
      tree.getArguments().forEach(argument -> walker.use(Act.MOVE, argument));
      return null;
    }
    TypeMirror type = source.type(tree);
    ClassTree anonymous = tree.getClassBody();
    Invocation call =
        new Invocation(
            catalog.contract(
                anonymous == null ? constructor : superConstructor(anonymous, constructor)),
            null,
            type,
            List.of(),
            source.types(tree.getArguments()),
            source.types(tree.getTypeArguments()),
            tree.getArguments(),
            type,
            tree);
    Operand made = complete(call, null);
    if (anonymous != null) {
      walker.innerClass(anonymous, Budget.ONCE);
    }
    return made;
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

  /** Evaluates the arguments, and makes the call. */
  private @Nullable Operand complete(Invocation call, @Nullable Operand receiver) {
    List<@Nullable Operand> arguments = new ArrayList<>();
    List<Block> alternatives = new ArrayList<>();
    Block fork = null;
    Act visit = null;
    for (int i = 0; i < call.arguments().size(); i++) {
      Tree argument = call.arguments().get(i);
      Contract.Parameter parameter = call.contract().parameter(i);
      Purpose purpose = purpose(call, i, receiver);
      int mark = builder.mark();
      if (parameter.runs() == Word.EITHER && areAlternatives(call)) {
        fork = fork == null ? builder.here() : fork;
        arguments.add(walker.evaluate(argument, purpose));
        alternatives.add(builder.resume(fork));
      } else {
        arguments.add(walker.evaluate(argument, purpose));
      }
      if (parameter.effect() == Word.VISITS && Containers.isOne(receiver)) {
        int depth = builder.functions().size() + 1;
        Predicate<Variable> isItem =
            each -> each.kind() == Variable.Kind.PARAMETER && each.functions() == depth;
        visit =
            Syntax.isFunction(argument)
                ? Containers.effect(builder.since(mark), isItem)
                : Act.FORGET;
      }
    }
    if (fork != null) {
      builder.join(alternatives);
    }
    return perform(call, receiver, arguments, visit);
  }

  /** Whether evaluating the arguments does nothing but make functions, of which one will run. */
  private static boolean areAlternatives(Invocation call) {
    for (int i = 0; i < call.arguments().size(); i++) {
      Tree argument = Syntax.bare(call.arguments().get(i));
      if (call.contract().parameter(i).runs() != Word.EITHER
          || !(argument instanceof LambdaExpressionTree
              || (argument instanceof MemberReferenceTree reference
                  && reference.getQualifierExpression() instanceof IdentifierTree))) {
        return false;
      }
    }
    return true;
  }

  private Purpose purpose(Invocation call, int index, @Nullable Operand receiver) {
    Contract contract = call.contract();
    Contract.Parameter parameter = contract.parameter(index);
    if (parameter.effect() == Word.STUBS) {
      return Purpose.STUBBED;
    }
    Tree argument = call.arguments().get(index);
    if (!Syntax.isFunction(argument) && !Syntax.branches(argument)) {
      return Purpose.PLAIN;
    }
    DerivedCode.Targets targets = catalog.derived().targets(contract, index);
    boolean borrowed =
        contract.isOfBox() ? parts.isLending(receiver) : targets != null && targets.borrowed();
    Ownership ownership = contract.sharesValues() ? Ownership.KEPT : Ownership.OWNED;
    if (borrowed) {
      ownership = Ownership.BORROWED;
    } else if (parameter.effect() == Word.VISITS
        && receiver != null
        && Containers.isOne(receiver)) {
      ownership = Containers.ofItems(receiver);
    } else if (parameter.effect() == Word.VISITS && !contract.sharesValues()) {
      ownership = Ownership.VISITED;
    }
    return new Purpose(
        parameter.runs() == Word.EITHER && !areAlternatives(call)
            ? new Usage(0, 1)
            : parameter.times(),
        ownership,
        !borrowed && (contract.isOfBox() || targets != null || DerivedCode.isDrop(contract)),
        borrowed ? Act.LOOK : parameter.secrecy() == Word.SHOWS ? Act.SHOW : Act.MOVE,
        contract.isOfBox() ? secrets.contents(call) : contract.sharesValues() ? receiver : null,
        false);
  }

  /**
   * Makes a call whose operands are evaluated.
   *
   * @param visit what a function among the arguments does with the receiver's items, if any does
   */
  @Nullable Operand perform(
      Invocation call,
      @Nullable Operand receiver,
      List<@Nullable Operand> arguments,
      @Nullable Act visit) {
    Contract contract = call.contract();
    if (contract.field() != null
        || (!contract.consumes() && parts.isAccessor(receiver, contract.method()))) {
      return read(call, receiver);
    }
    Operand debt = null;
    if (results.inheritsDebt(call)) {
      debt = emit.debtOf(arguments, call.at());
    } else if (receiver != null && BoxCalls.keepsWhatIsPaid(contract, receiver)) {
      debt = emit.debtOf(List.of(receiver), call.at());
    }
    CallCosts.Paid paid = costs.pay(call, receiver, arguments, visit);
    if (DerivedCode.isDrop(contract)
        && !call.arguments().isEmpty()
        && Syntax.isSelf(call.arguments().get(0))) {
      fields.dropSelf(call);
    }
    paid.ended().addAll(fields.beforeReturn(call));
    exceptions.callMayThrow(
        thrown(call),
        () -> paid.ended().forEach(each -> emit.use(Act.DOUBT, each, call)),
        call.at());
    paid.kept().forEach(each -> emit.use(Act.WAIVE, each, call));
    fields.afterReturn(call);
    if (!contract.isOfBox()) {
      requirements.check(call);
    }
    Operand result = results.of(call, receiver, arguments);
    if (debt != null) {
      emit.inherit(result, debt, call.at());
    }
    return secrets.result(call, result, receiver, arguments);
  }

  private @Nullable Operand read(Invocation call, @Nullable Operand owner) {
    Contract contract = call.contract();
    Element field = Objects.requireNonNullElse(contract.field(), contract.method());
    requirements.check(call);
    // The accessor of a tracked record throws only if that is null, and then nothing is owed.
    if (owner == null
        || !owner.is(Budget.Kind.HOLDER)
        || !contract.method().getThrownTypes().isEmpty()) {
      exceptions.callMayThrow(thrown(call), () -> {}, call.at());
    }
    Operand own = call.isOnSelf() ? fields.read(field, call.at()) : null;
    return own != null
        ? own
        : secrets.carry(
            parts.read(owner, field, call.result(), call.at()), call.result(), owner, call.at());
  }

  /** What a call declares. A variable that no argument binds to anything declares nothing. */
  private List<? extends TypeMirror> thrown(Invocation call) {
    List<? extends TypeMirror> declared = call.contract().method().getThrownTypes();
    if (context.isStrict()
        && declared.stream().anyMatch(type -> type.getKind() == TypeKind.TYPEVAR)
        && call.at() instanceof MethodInvocationTree tree
        && source.type(tree.getMethodSelect()) instanceof ExecutableType signature) {
      return signature.getThrownTypes().stream()
          .filter(type -> !JavaTypes.is(type, "java.lang.RuntimeException"))
          .toList();
    }
    return declared;
  }
}
