package dev.graded.processor.check;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import dev.graded.grade.Usage;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/**
 * Members and statements, as edges of the graph. What expressions cost is up to {@link Mentions}.
 */
final class Flow {
  final Switches switches;
  private final Body body;
  private final Graph graph;
  private final Jumps jumps;
  private final Mentions mentions;
  private final Loops loops;
  private final Tries tries;

  Flow(Body body) {
    this.body = body;
    this.graph = body.graph;
    this.jumps = body.jumps;
    this.mentions = new Mentions(body, this);
    this.switches = new Switches(body, this, mentions);
    this.loops = new Loops(body, this, mentions);
    this.tries = new Tries(body, this, mentions);
  }

  /** A member of a class. It runs {@code times} times for what it captures. */
  void member(Tree tree, Usage times) {
    if (tree instanceof MethodTree method
        && method.getBody() != null
        && body.source.element(method) instanceof ExecutableElement element) {
      Facts outer = body.facts;
      body.facts = outer.and(body.program.contract(element).requirements);
      function(
          times,
          method.getParameters(),
          List.of(),
          Place.Ownership.OWNED,
          () -> {
            statement(method.getBody());
            if (storesUnseen(method, element)) {
              method.getParameters().forEach(this::storeComponent);
            }
          });
      body.facts = outer;
    } else if (tree instanceof VariableTree field && field.getInitializer() != null) {
      body.deferred(times, () -> mentions.move(field.getInitializer()));
    } else if (tree instanceof BlockTree block) {
      body.deferred(times, () -> statement(block));
    } else if (tree instanceof ClassTree type) {
      innerClass(type, Marks.ANY);
    }
  }

  /** A class inside a body, of which {@code instances} are made. */
  void innerClass(ClassTree type, Usage instances) {
    Element outer = body.self;
    body.self = Objects.requireNonNullElse(body.source.element(type), outer);
    for (Tree member : type.getMembers()) {
      if (!(member instanceof MethodTree method)) {
        member(member, instances);
      } else if (!type.getSimpleName().isEmpty() || !method.getName().contentEquals("<init>")) {
        member(member, Marks.ANY);
      }
    }
    body.self = outer;
  }

  // A compact or implicit canonical constructor has no statement that stores its parameters. Every
  // other constructor of a record assigns its fields or calls this(...).
  private boolean storesUnseen(MethodTree method, ExecutableElement element) {
    Element record = Mirrors.owner(element);
    return element.getKind() == ElementKind.CONSTRUCTOR
        && record.getKind() == ElementKind.RECORD
        && !Syntax.contains(
            method.getBody(),
            tree -> {
              Tree target = tree instanceof MethodInvocationTree ? tree : Syntax.written(tree);
              Element member = target == null ? null : body.source.element(target);
              return member != null
                  && record.equals(member.getEnclosingElement())
                  && member.getKind() != ElementKind.METHOD
                  && !member.getModifiers().contains(Modifier.STATIC);
            });
  }

  private void storeComponent(VariableTree parameter) {
    Place place = body.variables.read(body.source.element(parameter));
    if (place != null && place.ownership() == Place.Ownership.OWNED) {
      body.emit(Event.Kind.MOVE, place, parameter);
    }
  }

  /** A method or lambda. A lambda's parameters also answer to the {@code implemented} ones. */
  void function(
      Usage times,
      List<? extends VariableTree> parameters,
      List<? extends Element> implemented,
      Place.Ownership ownership,
      Runnable code) {
    body.deferred(
        times,
        () -> {
          for (int i = 0; i < parameters.size(); i++) {
            VariableTree parameter = parameters.get(i);
            Element promise = i < implemented.size() ? implemented.get(i) : null;
            body.emit(Event.Kind.ASSIGN, body.variable(parameter, promise, ownership), parameter);
          }
          code.run();
          jumps.land(jumps.frame.exit);
        });
  }

  void statement(@Nullable Tree tree) {
    if (tree == null) {
      return;
    }
    Jumps.Frame frame = jumps.frame;
    switch (tree.getKind()) {
      case BLOCK -> graph.scoped(() -> ((BlockTree) tree).getStatements().forEach(this::statement));
      case VARIABLE -> mentions.stores.local((VariableTree) tree);
      case EXPRESSION_STATEMENT ->
          graph.scoped(() -> mentions.place(((ExpressionStatementTree) tree).getExpression()));
      case IF -> choice((IfTree) tree);
      case WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP, ENHANCED_FOR_LOOP, LABELED_STATEMENT ->
          loops.statement(tree, new ArrayList<>());
      case BREAK -> jump(((BreakTree) tree).getLabel(), frame.breaks, frame.labelledBreaks);
      case CONTINUE ->
          jump(((ContinueTree) tree).getLabel(), frame.continues, frame.labelledContinues);
      case YIELD -> switches.result(((YieldTree) tree).getValue());
      case RETURN -> {
        graph.scoped(() -> Syntax.children(tree).forEach(mentions::move));
        jumps.jump(frame.exit);
      }
      case THROW -> {
        Tree failure = ((ThrowTree) tree).getExpression();
        mentions.move(failure);
        jumps.mayThrow(List.of(body.source.type(failure)));
        graph.unreachable();
      }
      case ASSERT -> assertion((AssertTree) tree);
      case TRY -> tries.statement((TryTree) tree);
      case SWITCH -> switches.statement((SwitchTree) tree);
      case CLASS, INTERFACE, RECORD, ENUM -> member(tree, Marks.ANY);
      default -> {
        // Also syntax from a later Java: its parts run in order.
        for (Tree child : Syntax.children(tree)) {
          if (child instanceof ExpressionTree) {
            mentions.operand(child);
            jumps.mayThrow();
          } else {
            statement(child);
          }
        }
      }
    }
  }

  private void jump(
      @Nullable Name label, Deque<Jumps.Target> nearest, Map<String, Jumps.Target> labelled) {
    Jumps.Target target = label == null ? nearest.peek() : labelled.get(label.toString());
    if (target != null) {
      jumps.jump(target);
    }
  }

  // A loop, since a chain of else-ifs can be thousands long.
  private void choice(IfTree first) {
    List<Integer> ends = new ArrayList<>();
    Tree rest = first;
    while (rest instanceof IfTree choice) {
      int otherwise = mentions.conditions.test(choice.getCondition());
      statement(choice.getThenStatement());
      ends.add(graph.resume(otherwise));
      rest = choice.getElseStatement();
    }
    statement(rest);
    ends.add(graph.here());
    graph.join(ends);
  }

  private void assertion(AssertTree tree) {
    int disabled = graph.here();
    int passed = graph.resume(mentions.conditions.test(tree.getCondition()));
    if (tree.getDetail() != null) {
      mentions.borrow(tree.getDetail());
    }
    jumps.mayThrow();
    graph.join(List.of(disabled, passed));
  }
}
