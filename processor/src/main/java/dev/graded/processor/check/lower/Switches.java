package dev.graded.processor.check.lower;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import dev.graded.processor.check.body.Block;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.contract.JavaTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** Switch statements and expressions, old and new. */
final class Switches {
  private final Context context;
  private final BodyBuilder builder;
  private final Exceptions exceptions;
  private final Jumps jumps;
  private final Patterns patterns;
  private final Walker walker;

  Switches(
      Context context,
      BodyBuilder builder,
      Exceptions exceptions,
      Jumps jumps,
      Patterns patterns,
      Walker walker) {
    this.context = context;
    this.builder = builder;
    this.exceptions = exceptions;
    this.jumps = jumps;
    this.patterns = patterns;
    this.walker = walker;
  }

  void statement(SwitchTree tree) {
    Jumps.Target end = jumps.target();
    jumps.frame().breaks.push(end);
    builder.scoped(() -> new Cases(tree.getExpression(), end, false).build(tree.getCases()));
    jumps.frame().breaks.pop();
    jumps.land(end);
  }

  /** A switch expression, each of whose results goes to {@code use}. */
  void expression(SwitchExpressionTree tree, Consumer<Tree> use) {
    Jumps.Target end = jumps.target();
    jumps
        .frame()
        .yields
        .push(
            value -> {
              use.accept(value);
              jumps.jump(end);
            });
    new Cases(tree.getExpression(), end, true).build(tree.getCases());
    jumps.frame().yields.pop();
    jumps.land(end);
  }

  /** A result of the innermost switch expression. */
  void result(Tree value) {
    Consumer<Tree> use = jumps.frame().yields.peek();
    if (use != null) {
      use.accept(value);
    }
  }

  /** One switch, as its cases are tested in turn. */
  private final class Cases {
    private final @Nullable Operand subject;
    private final Jumps.Target end;
    private final boolean givesValue;
    private boolean exhaustive;

    /** The point at which no case has matched yet. */
    private Block untested;

    Cases(Tree selector, Jumps.Target end, boolean givesValue) {
      this.subject = patterns.subject(selector);
      this.end = end;
      this.givesValue = givesValue;
      // Only a switch on the types of old Java may skip a value.
      this.exhaustive =
          givesValue
              || (JavaTypes.upper(context.type(selector)) instanceof DeclaredType type
                  && type.asElement().getKind() == ElementKind.INTERFACE);
      exceptions.mayThrow();
      this.untested = builder.here();
    }

    void build(List<? extends CaseTree> cases) {
      Block falling = builder.merge(List.of());
      Block fallback = null;
      for (CaseTree option : cases) {
        Tree arrow = option.getBody();
        List<? extends Tree> code = arrow != null ? List.of(arrow) : option.getStatements();
        // The children come as labels, guard, code.
        List<Tree> children = Syntax.children(option);
        boolean isDefault = test(option, children.subList(0, children.size() - code.size()));
        builder.join(List.of(builder.here(), falling));
        fallback = isDefault ? builder.here() : fallback;
        if (!(arrow instanceof ExpressionTree)) {
          code.forEach(walker::statement);
        } else if (givesValue) {
          result(arrow);
        } else {
          builder.scoped(() -> walker.evaluate(arrow));
        }
        if (arrow != null) {
          jumps.jump(end);
        }
        falling = builder.here();
      }
      if (fallback != null) {
        builder.link(untested, fallback);
      } else if (!exhaustive) {
        end.add(untested);
      }
      builder.resume(falling);
    }

    /** Goes on where the case matches, and tells whether it is the default. */
    private boolean test(CaseTree option, List<Tree> head) {
      List<Block> entries = new ArrayList<>();
      Tree guard = null;
      boolean isDefault = false;
      for (Tree child : head) {
        String kind = child.getKind().name();
        isDefault |= kind.equals("DEFAULT_CASE_LABEL");
        if (kind.contains("PATTERN")) {
          exhaustive = true;
          builder.resume(untested);
          untested = patterns.match(subject, child);
          entries.add(builder.here());
        } else if (child instanceof ExpressionTree && !entries.isEmpty()) {
          guard = child;
        }
      }
      for (Tree constant : option.getExpressions()) {
        builder.resume(untested);
        exhaustive |= Syntax.isNull(constant);
        patterns.assumeEqual(subject, constant);
        entries.add(builder.here());
      }
      builder.join(entries);
      if (guard != null) {
        untested = builder.merge(List.of(untested, walker.test(guard)));
      }
      return isDefault || entries.isEmpty();
    }
  }
}
