package dev.graded.processor.check;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import dev.graded.grade.Usage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Java's statements, as edges of the graph. What expressions cost is up to {@link Mentions}. */
final class Flow {
  /** The places that jumps inside one method or lambda can go. */
  private static final class Frame {
    final Jumps.Target exit;
    final Deque<Jumps.Target> breaks = new ArrayDeque<>();
    final Deque<Jumps.Target> continues = new ArrayDeque<>();
    final Deque<Consumer<Tree>> yields = new ArrayDeque<>();
    final Map<String, Jumps.Target> labelledBreaks = new HashMap<>();
    final Map<String, Jumps.Target> labelledContinues = new HashMap<>();

    Frame(Jumps.Target exit) {
      this.exit = exit;
    }
  }

  private final Body body;
  private final Graph graph;
  private final Jumps jumps;
  private final Mentions mentions;
  private final Conditions conditions;
  private Frame frame;

  Flow(Body body) {
    this.body = body;
    this.graph = body.graph;
    this.jumps = body.jumps;
    this.frame = new Frame(jumps.target());
    this.mentions = new Mentions(body, this);
    this.conditions = mentions.conditions;
  }

  /** A member of a class. It runs {@code times} times for what it captures. */
  void member(Tree tree, Usage times) {
    if (tree instanceof MethodTree method
        && method.getBody() != null
        && body.source.element(method) instanceof ExecutableElement element) {
      Facts outer = body.facts;
      body.facts = outer.and(Requirement.of(element));
      function(
          times,
          method.getParameters(),
          List.of(),
          () -> statement(method.getBody()),
          () -> storeComponents(method, element));
      body.facts = outer;
    } else if (tree instanceof VariableTree field && field.getInitializer() != null) {
      body.deferred(times, () -> mentions.move(field.getInitializer()));
    } else if (tree instanceof BlockTree block) {
      function(times, List.of(), List.of(), () -> statement(block), () -> {});
    } else if (tree instanceof ClassTree type) {
      type.getMembers().forEach(member -> member(member, Marks.ANY));
    }
  }

  // A compact or implicit canonical constructor stores its parameters with no statement that says
  // so.
  private void storeComponents(MethodTree method, ExecutableElement element) {
    if (element.getKind() == ElementKind.CONSTRUCTOR
        && Marks.owner(element).getKind() == ElementKind.RECORD
        && !storesOrDelegates(method.getBody())) {
      for (VariableTree parameter : method.getParameters()) {
        Place place = body.variables.get(body.source.element(parameter));
        if (place != null && place.ownership == Place.Ownership.OWNED) {
          body.emit(Event.Kind.MOVE, place, parameter);
        }
      }
    }
  }

  private boolean storesOrDelegates(Tree tree) {
    if (tree instanceof AssignmentTree assignment
        && body.source.element(assignment.getVariable()) instanceof VariableElement field
        && field.getKind() == ElementKind.FIELD
        && field.getModifiers().contains(Modifier.FINAL)) {
      return true;
    }
    return (tree instanceof MethodInvocationTree call
            && call.getMethodSelect() instanceof IdentifierTree name
            && name.getName().contentEquals("this"))
        || (!(tree instanceof ClassTree)
            && Source.children(tree).stream().anyMatch(this::storesOrDelegates));
  }

  /**
   * A method or lambda; a lambda's parameters are also bound by those of the method it implements.
   */
  void function(
      Usage times,
      List<? extends VariableTree> parameters,
      List<? extends Element> inherited,
      Runnable code,
      Runnable last) {
    Frame outer = frame;
    body.deferred(
        times,
        () -> {
          frame = new Frame(jumps.target());
          for (int i = 0; i < parameters.size(); i++) {
            body.emit(
                Event.Kind.ASSIGN,
                body.variable(
                    parameters.get(i),
                    i < inherited.size() ? List.of(inherited.get(i)) : List.of()),
                parameters.get(i));
          }
          code.run();
          jumps.land(frame.exit);
          last.run();
        });
    frame = outer;
  }

  void statement(@Nullable Tree tree) {
    if (tree instanceof BlockTree block) {
      graph.scoped(() -> block.getStatements().forEach(this::statement));
    } else if (tree instanceof VariableTree variable) {
      mentions.local(variable);
    } else if (tree instanceof ExpressionStatementTree expression) {
      graph.scoped(() -> mentions.ignore(expression.getExpression()));
    } else if (tree instanceof IfTree choice) {
      either(
          choice.getCondition(),
          () -> statement(choice.getThenStatement()),
          () -> statement(choice.getElseStatement()));
    } else if (tree instanceof LabeledStatementTree labelled) {
      labelled(labelled, new ArrayList<>());
    } else if (tree instanceof BreakTree jump) {
      jump(
          jump.getLabel() == null
              ? frame.breaks.peek()
              : frame.labelledBreaks.get(jump.getLabel().toString()));
    } else if (tree instanceof ContinueTree jump) {
      jump(
          jump.getLabel() == null
              ? frame.continues.peek()
              : frame.labelledContinues.get(jump.getLabel().toString()));
    } else if (tree instanceof YieldTree result && !frame.yields.isEmpty()) {
      frame.yields.element().accept(result.getValue());
    } else if (tree instanceof ReturnTree result) {
      if (result.getExpression() != null) {
        graph.scoped(() -> mentions.move(result.getExpression()));
      }
      jump(frame.exit);
    } else if (tree instanceof ThrowTree failure) {
      mentions.move(failure.getExpression());
      fail();
    } else if (tree instanceof AssertTree assertion) {
      int disabled = graph.here();
      either(
          assertion.getCondition(),
          () -> {},
          () -> {
            if (assertion.getDetail() != null) {
              mentions.borrow(assertion.getDetail());
            }
            fail();
          });
      graph.join(List.of(disabled, graph.here()));
    } else if (tree instanceof TryTree attempt) {
      if (attempt.getFinallyBlock() == null) {
        attempt(attempt);
      } else {
        jumps.withFinally(() -> attempt(attempt), () -> statement(attempt.getFinallyBlock()));
      }
    } else if (tree instanceof SwitchTree choice) {
      Jumps.Target end = jumps.target();
      frame.breaks.push(end);
      cases(choice.getExpression(), choice.getCases(), end, false);
      frame.breaks.pop();
    } else if (tree instanceof ClassTree) {
      member(tree, Marks.ANY);
    } else if (tree != null) {
      loopOrOther(tree, List.of());
    }
  }

  private void labelled(LabeledStatementTree tree, List<String> labels) {
    Jumps.Target end = jumps.target();
    frame.labelledBreaks.put(tree.getLabel().toString(), end);
    labels.add(tree.getLabel().toString());
    switch (tree.getStatement().getKind()) {
      case WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP, ENHANCED_FOR_LOOP ->
          loopOrOther(tree.getStatement(), labels);
      case LABELED_STATEMENT -> labelled((LabeledStatementTree) tree.getStatement(), labels);
      default -> statement(tree.getStatement());
    }
    jumps.land(end);
  }

  private void jump(Jumps.@Nullable Target target) {
    if (target != null) {
      jumps.jump(target);
    }
  }

  private void fail() {
    jumps.mayThrow();
    graph.unreachable();
  }

  void either(Tree condition, Runnable yes, Runnable no) {
    int otherwise = conditions.test(condition);
    yes.run();
    int end = graph.here();
    graph.resume(otherwise);
    no.run();
    graph.join(List.of(end, graph.here()));
  }

  private void loopOrOther(Tree tree, List<String> labels) {
    if (tree instanceof WhileLoopTree loop) {
      loop(labels, end -> leaveUnless(loop.getCondition(), end), loop.getStatement(), end -> {});
    } else if (tree instanceof DoWhileLoopTree loop) {
      loop(labels, end -> {}, loop.getStatement(), end -> leaveUnless(loop.getCondition(), end));
    } else if (tree instanceof ForLoopTree loop) {
      loop.getInitializer().forEach(this::statement);
      loop(
          labels,
          end -> leaveUnless(loop.getCondition(), end),
          loop.getStatement(),
          end -> loop.getUpdate().forEach(this::statement));
    } else if (tree instanceof EnhancedForLoopTree loop) {
      mentions.operand(loop.getExpression());
      loop(
          labels,
          end -> {
            jumps.mayThrow();
            end.sources.add(graph.here());
            body.emit(
                Event.Kind.ASSIGN,
                body.variable(loop.getVariable(), List.of()),
                loop.getVariable());
          },
          loop.getStatement(),
          end -> {});
    } else {
      for (Tree child : Source.children(tree)) {
        if (child instanceof ExpressionTree) {
          mentions.borrow(child);
        } else {
          statement(child);
        }
      }
    }
  }

  private void leaveUnless(@Nullable Tree condition, Jumps.Target end) {
    if (condition != null) {
      end.sources.add(conditions.test(condition));
    }
  }

  private void loop(
      List<String> labels, Consumer<Jumps.Target> first, Tree code, Consumer<Jumps.Target> last) {
    Jumps.Target end = jumps.target();
    Jumps.Target next = jumps.target();
    labels.forEach(label -> frame.labelledContinues.put(label, next));
    int head = graph.step();
    first.accept(end);
    frame.breaks.push(end);
    frame.continues.push(next);
    statement(code);
    frame.breaks.pop();
    frame.continues.pop();
    jumps.land(next);
    last.accept(end);
    graph.link(graph.here(), head);
    graph.join(end.sources);
  }

  private void attempt(TryTree tree) {
    if (tree.getCatches().isEmpty()) {
      resources(tree, 0);
      return;
    }
    List<Integer> thrown = jumps.catching(() -> resources(tree, 0));
    List<Integer> ends = new ArrayList<>(List.of(graph.here()));
    int caught = graph.join(Graph.Entry.THROWN, thrown.isEmpty() ? ends : thrown);
    jumps.mayThrow();
    for (CatchTree handler : tree.getCatches()) {
      graph.resume(caught);
      statement(handler.getBlock());
      ends.add(graph.here());
    }
    graph.join(ends);
  }

  private void resources(TryTree tree, int index) {
    if (index == tree.getResources().size()) {
      statement(tree.getBlock());
      return;
    }
    Tree resource = tree.getResources().get(index);
    graph.scoped(
        () -> {
          Place place =
              resource instanceof VariableTree variable
                  ? mentions.local(variable)
                  : mentions.place(resource);
          jumps.withFinally(
              () -> resources(tree, index + 1),
              () -> {
                body.emit(Event.Kind.MOVE, place, resource);
                jumps.mayThrow();
              });
        });
  }

  /** A switch expression, each of whose results goes to {@code use}. */
  void results(SwitchExpressionTree tree, Consumer<Tree> use) {
    Jumps.Target end = jumps.target();
    frame.yields.push(
        value -> {
          use.accept(value);
          jumps.jump(end);
        });
    cases(tree.getExpression(), tree.getCases(), end, true);
    frame.yields.pop();
  }

  private void cases(
      Tree selector, List<? extends CaseTree> cases, Jumps.Target end, boolean expression) {
    Place place = mentions.place(selector);
    body.emit(
        place != null && place.budget.kind() == Budget.Kind.COUNTED
            ? Event.Kind.USE
            : Event.Kind.PEEK,
        place,
        selector);
    boolean exhaustive = expression;
    int untested = graph.here();
    int falling = graph.unreachable();
    int fallback = -1;
    for (CaseTree option : cases) {
      List<? extends Tree> code =
          option.getBody() != null ? List.of(option.getBody()) : option.getStatements();
      List<Tree> children = Source.children(option);
      List<Integer> entries = new ArrayList<>();
      Tree guard = null;
      for (Tree child : children.subList(0, children.size() - code.size())) {
        graph.resume(untested);
        if (child.getKind().name().contains("PATTERN")) {
          exhaustive = true;
          untested = conditions.match(place, child);
          entries.add(graph.here());
        } else if (child instanceof ExpressionTree
            && !option.getExpressions().contains(child)
            && !entries.isEmpty()) {
          guard = child;
        }
      }
      for (Tree constant : option.getExpressions()) {
        graph.resume(untested);
        if (Mentions.isNull(constant)) {
          body.emit(Event.Kind.ABSENT, place, constant);
        } else {
          conditions.exclude(place, body.source.type(constant), false, constant);
        }
        entries.add(graph.here());
      }
      boolean isDefault =
          entries.isEmpty()
              || children.stream()
                  .anyMatch(child -> child.getKind().name().equals("DEFAULT_CASE_LABEL"));
      graph.join(entries);
      if (guard != null) {
        int refused = conditions.test(guard);
        int accepted = graph.here();
        untested = graph.join(List.of(untested, refused));
        graph.resume(accepted);
      }
      int entry = graph.join(List.of(graph.here(), falling));
      fallback = isDefault ? entry : fallback;
      if (option.getBody() instanceof ExpressionTree value && expression) {
        frame.yields.element().accept(value);
      } else if (option.getBody() instanceof ExpressionTree value) {
        mentions.ignore(value);
      } else {
        code.forEach(this::statement);
      }
      if (option.getBody() != null) {
        jumps.jump(end);
      }
      falling = graph.here();
    }
    if (fallback >= 0) {
      graph.link(untested, fallback);
    } else if (!exhaustive) {
      end.sources.add(untested);
    }
    graph.resume(falling);
    jumps.land(end);
  }
}
