package dev.graded.processor.check;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Switch statements and expressions, old and new. */
final class Switches {
  private final Body body;
  private final Graph graph;
  private final Jumps jumps;
  private final Flow flow;
  private final Mentions mentions;

  Switches(Body body, Flow flow, Mentions mentions) {
    this.body = body;
    this.graph = body.graph;
    this.jumps = body.jumps;
    this.flow = flow;
    this.mentions = mentions;
  }

  void statement(SwitchTree tree) {
    Jumps.Target end = jumps.target();
    jumps.frame.breaks.push(end);
    graph.scoped(() -> new Cases(tree.getExpression(), end, false).build(tree.getCases()));
    jumps.frame.breaks.pop();
  }

  /** A switch expression, each of whose results goes to {@code use}. */
  void expression(SwitchExpressionTree tree, Consumer<Tree> use) {
    Jumps.Target end = jumps.target();
    jumps.frame.yields.push(
        value -> {
          use.accept(value);
          jumps.jump(end);
        });
    new Cases(tree.getExpression(), end, true).build(tree.getCases());
    jumps.frame.yields.pop();
  }

  /** A result of the innermost switch expression. */
  void result(Tree value) {
    Consumer<Tree> use = jumps.frame.yields.peek();
    if (use != null) {
      use.accept(value);
    }
  }

  /** One switch, as its cases are tested in turn. */
  private final class Cases {
    private final @Nullable Place subject;
    private final Jumps.Target end;
    private final boolean givesValue;
    private boolean exhaustive;

    /** The node at which no case has matched yet. */
    private int untested;

    Cases(Tree selector, Jumps.Target end, boolean givesValue) {
      this.subject = mentions.patterns.subject(selector);
      this.end = end;
      this.givesValue = givesValue;
      // Only a switch on the types of old Java may skip a value.
      Element type = body.program.types.asElement(Mirrors.upper(body.source.type(selector)));
      this.exhaustive = givesValue || (type != null && type.getKind() == ElementKind.INTERFACE);
      jumps.mayThrow();
      this.untested = graph.here();
    }

    void build(List<? extends CaseTree> cases) {
      int falling = graph.unreachable();
      int fallback = -1;
      for (CaseTree option : cases) {
        Tree arrow = option.getBody();
        List<? extends Tree> code = arrow != null ? List.of(arrow) : option.getStatements();
        // The children come as labels, guard, code.
        List<Tree> children = Syntax.children(option);
        boolean isDefault = test(option, children.subList(0, children.size() - code.size()));
        int entry = graph.join(List.of(graph.here(), falling));
        fallback = isDefault ? entry : fallback;
        if (!(arrow instanceof ExpressionTree)) {
          code.forEach(flow::statement);
        } else if (givesValue) {
          result(arrow);
        } else {
          graph.scoped(() -> mentions.place(arrow));
        }
        if (arrow != null) {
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

    /** Goes on where the case matches, and tells whether it is the default. */
    private boolean test(CaseTree option, List<Tree> head) {
      List<Integer> entries = new ArrayList<>();
      Tree guard = null;
      boolean isDefault = false;
      for (Tree child : head) {
        String kind = child.getKind().name();
        isDefault |= kind.equals("DEFAULT_CASE_LABEL");
        if (kind.contains("PATTERN")) {
          exhaustive = true;
          graph.resume(untested);
          untested = mentions.patterns.match(subject, child);
          entries.add(graph.here());
        } else if (child instanceof ExpressionTree && !entries.isEmpty()) {
          guard = child;
        }
      }
      for (Tree constant : option.getExpressions()) {
        graph.resume(untested);
        exhaustive |= Syntax.isNull(constant);
        mentions.patterns.assumeEqual(subject, constant);
        entries.add(graph.here());
      }
      graph.join(entries);
      if (guard != null) {
        untested = graph.merge(List.of(untested, mentions.conditions.test(guard)));
      }
      return isDefault || entries.isEmpty();
    }
  }
}
