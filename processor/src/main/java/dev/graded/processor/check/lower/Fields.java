package dev.graded.processor.check.lower;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Site;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Annotated;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The fields of {@code this}, which strict code follows like locals within each member. */
final class Fields {
  private final Context context;
  private final BodyBuilder builder;
  private final Emitter emit;
  private final Tree member;
  private final @Nullable ClassFields others;
  private final Map<Element, Operand> operands = new LinkedHashMap<>();
  private final Set<Element> assigned = new HashSet<>();
  private final Set<Element> called = new HashSet<>();
  private final boolean constructing;

  Fields(
      Context context,
      BodyBuilder builder,
      Emitter emit,
      Tree member,
      @Nullable ClassFields others) {
    this.context = context;
    this.builder = builder;
    this.emit = emit;
    this.member = member;
    this.others = others;
    Element declared = context.source().declared(member);
    this.constructing = declared == null || declared.getKind() != ElementKind.METHOD;
  }

  /** Declares the fields, outside every scope. Those of an object that is being made are empty. */
  void enter() {
    for (VariableElement field : others == null ? List.<VariableElement>of() : others.followed()) {
      Budget budget =
          context.budgets().of(field.asType(), Annotated.uses(field), context.assumed());
      Variable.Declaration declaration =
          new Variable.Declaration(
              field.getSimpleName().toString(),
              Variable.Kind.FIELD,
              budget,
              Ownership.FIELD,
              context.source().site(member),
              Annotated.suppressing(field, "graded"),
              "",
              "");
      Operand operand = emit.declare(declaration, field.asType(), 0);
      operands.put(field, operand);
      emit.assign(operand, !constructing, List.of(), member);
    }
  }

  /** The member ends normally. */
  void keep() {
    operands.values().forEach(field -> emit.use(Act.KEEP, whole(field), member));
  }

  /** The member throws. If it is a constructor, nobody will see its fields again. */
  void abandon() {
    if (constructing && !operands.isEmpty()) {
      builder.emit(new Step.Leave(0, Step.Way.DECLARED));
    }
  }

  /** The field that a name or a getter reads, if it is followed. */
  @Nullable Operand read(Element field, Tree at) {
    return Syntax.isOnSelf(at) ? operands.get(field) : null;
  }

  /** Stores a value in a field. */
  void store(Element field, boolean onSelf, @Nullable Operand value, Tree valueTree, Tree at) {
    // A lambda or inner class may assign the field at any time.
    Operand target = onSelf && builder.functions().size() == 1 ? operands.get(field) : null;
    if (target == null) {
      emit.use(Annotated.borrowed(field) ? Act.LOOK : Act.STORE, value, valueTree);
      return;
    }
    assigned.add(field);
    if (value == null) {
      emit.assign(target, false, List.of(), at);
    } else if (target.is(Budget.Kind.RESOURCE) && !value.is(Budget.Kind.HOLDER)) {
      emit.use(Act.OWN, value, valueTree);
      emit.assign(target, false, List.of(value.as(Link.SAME)), at);
    } else {
      // The parts of two holders cannot be told to be the same, so the field gets a value of its
      // own.
      emit.assign(target, false, List.of(value.as(Link.SAME)), at);
      emit.use(Act.KEEP, whole(target), at);
      emit.use(Act.STORE, whole(target), valueTree);
      emit.assign(target, true, List.of(), at);
    }
  }

  private static Operand whole(Operand field) {
    return new Operand(field.variable(), null, field.type(), field.budget());
  }

  /**
   * Applies what a call on {@code this} ends, even if it throws, and gives what it surely closes.
   */
  List<Operand> beforeReturn(Invocation call) {
    ClassFields.Effects effects = effects(call);
    if (effects == null || call.contract().isConstructor()) {
      return List.of();
    }
    List<Operand> closed = new ArrayList<>();
    operands.forEach(
        (field, operand) -> {
          boolean closes = effects.closed().contains(field);
          if (constructing
              && operand.is(Budget.Trait.UNMARKED)
              && effects.ended().contains(field)) {
            // A constructor that cleans up knows more of its helper's conditions than we do.
            emit.assume(operand, Step.State.CLOSED);
          } else if (closes
              && !effects.usable().contains(field)
              && !effects.assigned().contains(field)) {
            emit.use(Act.CLOSE, operand, call);
            closed.add(operand);
          } else if (effects.emptied().contains(field)
              && !effects.overwritten().containsKey(field)) {
            emit.assume(operand, Step.State.CLOSED);
            emit.use(Act.DOUBT, closes ? operand : null, call);
          } else if (closes
              && !effects.assigned().contains(field)
              && !operand.is(Budget.Trait.UNMARKED)) {
            String title = call.contract().title();
            emit.handOn(
                Act.CLOSE,
                operand,
                new Usage(0, 1),
                "as " + title + " has a path that does not",
                title,
                call.at());
          }
        });
    return closed;
  }

  /** Applies what a call on {@code this} assigns. */
  void afterReturn(Invocation call) {
    if (others == null || !call.isOnSelf() || builder.functions().size() > 1) {
      return;
    }
    ClassFields.Effects effects = effects(call);
    operands.forEach(
        (field, operand) -> {
          if (call.contract().isConstructor()) {
            boolean full =
                effects == null
                    ? others.initialized().contains(field)
                    : !effects.emptied().contains(field);
            emit.assign(operand, full, List.of(), call.at());
          } else if (effects == null) {
            Set<Modifier> modifiers = field.getModifiers();
            if (!modifiers.contains(Modifier.PRIVATE) && !modifiers.contains(Modifier.FINAL)) {
              emit.use(Act.FORGET, operand, call);
            }
          } else if (effects.assigned().contains(field)) {
            assigned.add(field);
            Site loss = effects.overwritten().get(field);
            emit.assume(loss == null ? operand : null, Step.State.CLOSED);
            builder.emit(
                new Step.Assign(
                    operand.variable(),
                    !effects.emptied().contains(field),
                    List.of(),
                    loss == null ? context.source().site(call.at()) : loss));
          }
        });
  }

  private ClassFields.@Nullable Effects effects(Invocation call) {
    if (others == null || operands.isEmpty() || !call.isOnSelf()) {
      return null;
    }
    if (builder.functions().size() == 1) {
      called.add(call.contract().method());
    }
    return others.of(call.contract().method());
  }

  /** This object is dropped, and its fields with it. */
  void dropSelf(Invocation call) {
    operands.values().forEach(field -> emit.use(Act.WAIVE, field, call));
  }

  /** This object says that it is closed. */
  void assumeClosed() {
    operands.values().forEach(field -> emit.assume(field, Step.State.CLOSED));
  }

  /**
   * Whether this member, one that it calls or one that ends the object gives a field that value.
   */
  boolean meansClosed(Element flag, boolean value) {
    if (others == null || operands.isEmpty() || flag.getKind() != ElementKind.FIELD) {
      return false;
    }
    Predicate<Tree> sets =
        tree ->
            tree instanceof AssignmentTree assignment
                && flag.equals(context.element(Syntax.bare(assignment.getVariable())))
                && context.source().constant(assignment.getExpression()) instanceof Boolean set
                && set == value;
    Predicate<Tree> callsSetter =
        tree -> {
          Tree callee =
              tree instanceof MethodInvocationTree
                  ? context.source().declaration(context.element(tree), context.self())
                  : null;
          return callee != null && Syntax.contains(callee, sets);
        };
    return Syntax.contains(member, sets.or(callsSetter))
        || others.closers().stream().anyMatch(closer -> Syntax.contains(closer, sets));
  }

  /**
   * A final boolean field is tested, which may say whether the object owns its unmarked resources.
   */
  void assumeUnclear(Element flag) {
    if (flag.getKind() == ElementKind.FIELD && flag.getModifiers().contains(Modifier.FINAL)) {
      for (Operand field : operands.values()) {
        emit.assume(field.is(Budget.Trait.UNMARKED) ? field : null, Step.State.CLOSED);
      }
    }
  }

  Lowered lowered() {
    Map<Variable, Element> fields = new LinkedHashMap<>();
    operands.forEach((field, operand) -> fields.put(operand.variable(), field));
    return new Lowered(builder.build(), context.objections(), fields, assigned, called);
  }
}
