package dev.graded.processor.check.lower;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Block;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;

/** Switch statements and expressions, old and new. */
final class Switches extends Stage {
  private final Patterns patterns;

  Switches(Tools tools, Patterns patterns) {
    super(tools);
    this.patterns = patterns;
  }

  void statement(SwitchTree tree) {
    Jumps.Target end = jumps.target();
    jumps.frame().breaks.push(end);
    flow.open();
    new Cases(tree.getExpression(), end, false).build(tree.getCases());
    flow.close();
    jumps.frame().breaks.pop();
    jumps.land(end);
  }

  /** A switch expression, each of whose results goes to {@code use}. */
  void expression(SwitchExpressionTree tree, Consumer<Temp> use) {
    Jumps.Target end = jumps.target();
    jumps.frame().yields.push(new Jumps.Results(end, flow.scope(), source.type(tree), use));
    new Cases(tree.getExpression(), end, true).build(tree.getCases());
    jumps.frame().yields.pop();
    jumps.deliver(end, use);
    jumps.land(end);
  }

  /** A result of the innermost switch expression. */
  void result(Tree value) {
    Jumps.Results results = jumps.frame().yields.peek();
    if (results == null) {
      return;
    }
    if (results.end().isBehindFinally()) {
      Temp pending = jumps.pending(results.end(), results.type(), results.scope());
      walker.each(value, each -> flow.pass(each, new Op.Merge(pending, each)));
      jumps.carry(results.end());
    } else {
      walker.each(value, results.use());
      jumps.jump(results.end());
    }
  }

  /** One switch, as its cases are tested in turn. */
  private final class Cases {
    private final Temp subject;
    private final Jumps.Target end;
    private final boolean givesValue;
    private boolean exhaustive;

    /** The point at which no case has matched yet. */
    private Block<Op> untested;

    Cases(Tree selector, Jumps.Target end, boolean givesValue) {
      this.subject = patterns.subject(selector);
      this.end = end;
      this.givesValue = givesValue;
      // Only a switch on the types of old Java may skip a value.
      this.exhaustive =
          givesValue
              || (JavaTypes.upper(subject.type()) instanceof DeclaredType type
                  && type.asElement().getKind() == ElementKind.INTERFACE);
      exceptions.trap();
      this.untested = flow.here();
    }

    void build(List<? extends CaseTree> cases) {
      Block<Op> falling = flow.merge(List.of());
      Block<Op> fallback = null;
      for (CaseTree option : cases) {
        Tree arrow = option.getBody();
        List<? extends Tree> code = arrow != null ? List.of(arrow) : option.getStatements();
        // The children come as labels, guard, code.
        List<Tree> children = Syntax.children(option);
        boolean isDefault = test(option, children.subList(0, children.size() - code.size()));
        flow.join(List.of(flow.here(), falling));
        fallback = isDefault ? flow.here() : fallback;
        if (!(arrow instanceof ExpressionTree)) {
          code.forEach(walker::statement);
        } else if (givesValue) {
          result(arrow);
        } else {
          flow.open();
          walker.evaluate(arrow);
          flow.close();
        }
        if (arrow != null) {
          jumps.jump(end);
        }
        falling = flow.here();
      }
      if (fallback != null) {
        flow.link(untested, fallback);
      } else if (!exhaustive) {
        end.add(untested);
      }
      flow.resume(falling);
    }

    /** Goes on where the case matches, and tells whether it is the default. */
    private boolean test(CaseTree option, List<Tree> head) {
      List<Block<Op>> entries = new ArrayList<>();
      Tree guard = null;
      boolean isDefault = false;
      for (Tree child : head) {
        String kind = child.getKind().name();
        isDefault |= kind.equals("DEFAULT_CASE_LABEL");
        if (kind.contains("PATTERN")) {
          exhaustive = true;
          flow.resume(untested);
          untested = patterns.match(subject, child);
          entries.add(flow.here());
        } else if (child instanceof ExpressionTree && !entries.isEmpty()) {
          guard = child;
        }
      }
      for (Tree constant : option.getExpressions()) {
        flow.resume(untested);
        exhaustive |= Syntax.isNull(constant);
        flow.emit(new Op.Compare(subject, constant(constant), true));
        entries.add(flow.here());
      }
      flow.join(entries);
      if (guard != null) {
        untested = flow.merge(List.of(untested, walker.test(guard)));
      }
      return isDefault || entries.isEmpty();
    }
  }
}
