package dev.graded.processor.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.graded.grade.Usage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Calls and constructions: what they cost their receiver and arguments, and what they give. */
final class Calls {
  private final Body body;
  private final Source source;
  private final Program program;
  private final Mentions mentions;
  private final Flow flow;
  private final BoxRules boxes;
  final Demands demands;

  Calls(Body body, Mentions mentions, Flow flow) {
    this.body = body;
    this.source = body.source;
    this.program = body.program;
    this.mentions = mentions;
    this.flow = flow;
    this.demands = new Demands(body);
    this.boxes = new BoxRules(body, demands);
  }

  @Nullable Place invoke(MethodInvocationTree tree) {
    Tree select = tree.getMethodSelect();
    Tree receiver = select instanceof MemberSelectTree member ? member.getExpression() : null;
    List<? extends Tree> arguments = tree.getArguments();
    if (!(source.element(select) instanceof ExecutableElement method)) {
      arguments.forEach(mentions::move);
      return null;
    }
    Contract contract = program.contract(method);
    if (contract.name.equals("requireNonNull")
        && Marks.named(contract.owner, "java.util.Objects")) {
      Place checked = mentions.place(arguments.get(0));
      arguments.stream().skip(1).forEach(mentions::move);
      body.jumps.mayThrow();
      return checked;
    }
    Invocation call =
        new Invocation(
            contract,
            receiver,
            receiver == null ? null : source.type(receiver),
            !contract.requirements.isEmpty() && source.type(select) instanceof ExecutableType type
                ? type.getParameterTypes()
                : List.of(),
            source.types(arguments),
            source.types(tree.getTypeArguments()),
            arguments,
            source.type(tree),
            tree);
    if (contract.component != null) {
      Place owner = receiver == null ? null : mentions.place(receiver);
      demands.check(call);
      // The accessor of a tracked record throws only if that is null, and then nothing is owed.
      if (owner == null) {
        body.jumps.mayThrow();
      }
      return mentions.field(owner, contract.component, call.result(), tree);
    }
    return complete(call);
  }

  @Nullable Place create(NewClassTree tree) {
    if (tree.getEnclosingExpression() != null) {
      mentions.operand(tree.getEnclosingExpression());
    }
    if (!(source.element(tree) instanceof ExecutableElement constructor)) {
      tree.getArguments().forEach(mentions::move);
      return null;
    }
    TypeMirror type = source.type(tree);
    ClassTree anonymous = tree.getClassBody();
    Place made =
        complete(
            new Invocation(
                program.contract(
                    anonymous == null ? constructor : superConstructor(anonymous, constructor)),
                null,
                type,
                List.of(),
                source.types(tree.getArguments()),
                source.types(tree.getTypeArguments()),
                tree.getArguments(),
                type,
                tree));
    if (anonymous != null) {
      flow.innerClass(anonymous, Marks.ONCE);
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

  /**
   * Operands are evaluated in order, but paid for at the call. What is borrowed is looked at last,
   * as the method may look at it after it has consumed the rest.
   */
  private @Nullable Place complete(Invocation call) {
    Contract contract = call.contract();
    Deque<Runnable> costs = new ArrayDeque<>();
    List<Runnable> looks = new ArrayList<>();
    Tree receiver = call.receiver();
    if (receiver != null) {
      prepare(receiver, Marks.ANY, place -> receive(call, place), looks);
      if (contract.ofBox || contract.consumes()) {
        costs.addAll(looks);
        looks.clear();
      }
    }
    if (contract.sharesResult()) {
      body.visitors.addAll(call.arguments());
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      Contract.Parameter parameter = contract.parameter(i);
      prepare(
          call.arguments().get(i),
          Objects.requireNonNullElse(parameter.uses(), Marks.ANY),
          place -> pass(call, parameter, place),
          parameter.borrowed() ? looks : costs);
    }
    costs.addAll(looks);
    costs.forEach(Runnable::run);
    body.jumps.mayThrow();
    body.jumps.mayThrow(contract.method.getThrownTypes());
    if (!contract.ofBox) {
      demands.check(call);
    }
    return result(call, call.result());
  }

  /** An operand that has branches of its own pays on each of them at once. */
  private void prepare(
      Tree tree, Usage runs, Consumer<@Nullable Place> pay, Collection<Runnable> costs) {
    if (Syntax.branches(tree)) {
      mentions.each(tree, value -> pay.accept(mentions.place(value, runs)));
    } else {
      Place place = mentions.place(tree, runs);
      costs.add(() -> pay.accept(place));
    }
  }

  void pass(Invocation call, Contract.Parameter parameter, @Nullable Place place) {
    if (place == null) {
      return;
    }
    Usage uses = parameter.uses();
    if (parameter.borrowed()
        || (place.budget.kind() == Budget.Kind.UNSEEN
            && parameter.takesAnything()
            && uses == null)) {
      body.emit(Event.Kind.BORROW, place, call.at());
    } else if (call.contract().ofBox && call.contract().name.equals("of")) {
      boxes.promote(call, place);
    } else if (uses != null && !uses.equals(Marks.ONCE)) {
      body.handOn(
          place,
          uses,
          "as " + call.contract().title() + " takes it @Uses(" + uses + ")",
          call.at());
    } else {
      body.emit(Event.Kind.MOVE, place, call.at());
    }
  }

  void receive(Invocation call, @Nullable Place place) {
    Contract contract = call.contract();
    if (contract.borrows) {
      body.emit(Event.Kind.BORROW, place, call.at());
    } else if (contract.ofBox) {
      boxes.receive(call, place);
    } else if (place != null && contract.consumes()) {
      body.emit(Event.Kind.MOVE, place, call.at());
    } else {
      body.touch(place, call.at());
    }
  }

  /** The temporary that holds what a call gives, if that is tracked. */
  @Nullable Place result(Invocation call, TypeMirror type) {
    if (!program.reach.concerns(type)) {
      return null;
    }
    program.grades.validate(type, call.at(), source);
    Contract contract = call.contract();
    boolean made = contract.method.getKind() == ElementKind.CONSTRUCTOR;
    return body.temporary(
        (made ? "the " : "the result of ") + contract.title(),
        type,
        !made && contract.sharesResult() ? Place.Ownership.SHARED : Place.Ownership.OWNED,
        call.at());
  }
}
